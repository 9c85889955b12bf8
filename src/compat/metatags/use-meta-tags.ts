import { identityKeyOf } from '../../components/key';
import { useEntry } from '../../hooks/use-entry';
import type { HeadInput } from '../../input/types';
import { toList } from '../../input/values';
import { addLinks } from '../../kinds/link/link';
import { addMetas } from '../../kinds/meta/meta';
import { addLang } from '../../kinds/root/root';
import { addTitle } from '../../kinds/title/title';

type Attributes = Record<string, string | undefined>;

/** What `useMetaTags` sets. */
export interface MetaTagsConfig {
  title?: string | undefined;
  description?: string | undefined;
  lang?: string | undefined;
  charset?: string | undefined;
  metas?: Attributes[] | undefined;
  links?: Attributes[] | undefined;
  /** Metas by what follows `og:`. */
  openGraph?: Attributes | undefined;
  /** Metas by what follows `twitter:`. */
  twitter?: Attributes | undefined;
}

const withPrefix = (prefix: string, contents: Attributes | undefined): Attributes[] =>
  Object.entries(contents ?? {})
    // An og:image:width must follow its og:image, in whatever order the object has them.
    .sort(([a], [b]) => Number(a.includes(':')) - Number(b.includes(':')))
    .map(([name, content]) => ({ property: `${prefix}:${name}`, content }));

const subjectOf = (meta: Attributes): string | undefined => meta.name ?? meta.property;

/** Both lists, without the earlier metas that a later one speaks for. */
function override(earlier: Attributes[], later: Attributes[]): Attributes[] {
  const taken = later
    .filter((meta) => meta.content != null)
    .map(subjectOf)
    .filter(Boolean);
  return [...earlier.filter((meta) => !taken.includes(subjectOf(meta))), ...later];
}

function toHeadInput(config: MetaTagsConfig): HeadInput {
  const { title, description, lang, charset, links, openGraph, twitter } = config;
  const basics = [{ charset }, { name: 'description', content: description || undefined }];
  // An id is how react-metatags-hook tells metas of one name apart.
  const metas = toList(config.metas ?? [])
    .filter(Boolean)
    .map((props) => ({ ...props, key: identityKeyOf({ type: 'meta', key: props.id, props }) }));
  const social = [...withPrefix('og', openGraph), ...withPrefix('twitter', twitter)];
  return {
    title: title || undefined,
    lang: lang || undefined,
    metas: override(override(basics, metas), social),
    links,
  };
}

/** The hook of react-metatags-hook. The config is compared by value, so dependencies are not read. */
export function useMetaTags(config: MetaTagsConfig, _dependencies?: readonly unknown[]): void {
  useEntry('useMetaTags', [addTitle, addLang, addMetas, addLinks], config && toHeadInput(config));
}
