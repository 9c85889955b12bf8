import {
  createTag,
  DEFAULT_TITLE,
  TITLE,
  TITLE_ATTRIBUTES,
  TITLE_TEMPLATE,
} from '../tags/identity';
import type { TitleTemplate } from '../tags/input';
import type { Attributes, Tag } from '../tags/tag';
import { attempt } from '../tags/warn';
import type { Queues } from './queues';

/** The queues that decide the title's text. */
export const TITLE_PARTS = [TITLE, TITLE_TEMPLATE, DEFAULT_TITLE];

/** What an empty title leaves of a template: a separator at either end, or two in a row. */
const DANGLING_SEPARATOR = /^[\s|·•:,/~>»›–—-]+|[\s|·•:,/~<«‹>»›–—-]+$| {2}[|·•:/~>»›–—-]+/g;

function fill(template: TitleTemplate, title: string): string {
  // A replacer function keeps `$&` in a title literal.
  if (typeof template === 'string') return template.replace(/%s/g, () => title);
  const filled = attempt('titleTemplate', () => template(title));
  return typeof filled === 'string' ? filled : title;
}

export function resolveTitleAttributes(queues: Queues): Attributes {
  const attributes: Attributes = {};
  for (const entry of queues.get(TITLE_ATTRIBUTES) ?? []) {
    Object.assign(attributes, entry.tags.get(TITLE_ATTRIBUTES)![0]!.attributes);
  }
  return attributes;
}

/** The title element, or `undefined` when the page's own title is to show. */
export function resolveTitle(queues: Queues): Tag[] | undefined {
  const [title, templateTag, defaultTitle] = TITLE_PARTS.map((part) => {
    const queue = queues.get(part);
    return queue?.[queue.length - 1]!.tags.get(part)![0];
  });
  const template = templateTag?.template || '%s';
  const text = title?.text
    ? fill(template, `${title.text}`)
    : (defaultTitle?.text ?? (fill(template, '').replace(DANGLING_SEPARATOR, '') || title?.text));
  return text === undefined
    ? undefined
    : [createTag('title', resolveTitleAttributes(queues), text)];
}
