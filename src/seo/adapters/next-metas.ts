// The metas of a config, from which each field of Next.js's `Metadata` takes its own.
import type { MetaInput } from '../../input/types';
import { append } from '../../input/values';
import { resolveAlone } from './resolve-alone';

export interface Metas {
  /** Whether the config gives or removes a meta of this name. */
  mentions(name: string): boolean;
  peek(name: string): string | undefined;
  /** Takes the first content. More of that name, which needs a `key`, are left. */
  take(name: string): string | undefined;
  takeAll(name: string): string[] | undefined;
  /** Takes `og:image` or one of its kin, each with the details that follow it. */
  takeMedia(name: string): Record<string, string>[] | undefined;
  /** What no field has taken, by name. The list of a removed meta is empty. */
  rest(): Record<string, string[]>;
}

const MEDIA = /^(og:(?:image|video|audio))(?::(secure_url|type|width|height|alt))?$/;

export function collectMetas(inputs: MetaInput[]): Metas {
  const spellings = new Map<string, string>();
  const contents = new Map<string, string[]>();
  const media = new Map<string, Record<string, string>[]>();

  function mention({ name, property }: { name?: unknown; property?: unknown }): string | undefined {
    if (!name && !property) return;
    const spelling = `${name || property}`;
    spellings.set(spelling.toLowerCase(), spelling);
    return spelling.toLowerCase();
  }

  for (const input of inputs) {
    const name = input.omit && mention(input);
    if (name) contents.set(name, []);
  }
  for (const meta of resolveAlone({ metas: inputs }).metas) {
    const name = mention(meta);
    if (!name) continue;
    const content = meta.content === true ? '' : `${meta.content}`;
    const [, root, detail] = MEDIA.exec(name) ?? [];
    const described = detail && media.get(root!)?.slice(-1)[0];
    if (described) described[detail === 'secure_url' ? 'secureUrl' : detail] = content;
    else if (root && !detail) append(media, root, { url: content });
    else append(contents, name, content);
  }

  function takeAll(name: string): string[] | undefined {
    const all = contents.get(name.toLowerCase());
    contents.delete(name.toLowerCase());
    return all;
  }

  return {
    mentions: (name) => spellings.has(name),
    peek: (name) => contents.get(name)?.[0],
    take(name) {
      const [first, ...more] = takeAll(name) ?? [];
      if (more.length) contents.set(name, more);
      return first;
    },
    takeAll,
    takeMedia(name) {
      const isRemoved = takeAll(name);
      return media.get(name) ?? (isRemoved && []);
    },
    rest: () => Object.fromEntries([...contents].map(([name, all]) => [spellings.get(name)!, all])),
  };
}
