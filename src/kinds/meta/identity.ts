// Which metas are the same tag. A named one, by far the most common tag, goes by its name in lower
// case. All other identities hold capitals, so they cannot be taken for one.
import type { Attributes } from '../../input/attributes';
import { lowerCase } from '../../input/values';

export const CHARSET = 'CHARSET';

const MEDIA = /^og:(image|video|audio)(:.|$)/;

/** For `og:image` and its details, such as `og:image:width`, that is `og:image`. */
export const ogParentOf = (subject: string): string | undefined =>
  subject[2] === ':' && MEDIA.test(subject) ? subject.slice(0, 'og:image'.length) : undefined;

/** What a meta's content is about, unless it is an `http-equiv` or an `itemprop`. */
export const subjectOf = ({ name, property }: Attributes): string => lowerCase(name || property);

export function identifyMeta(attributes: Attributes): string {
  if (attributes.charset) return CHARSET;
  const { media, itemprop, 'http-equiv': equiv } = attributes;
  const named = subjectOf(attributes);
  const subject = named
    ? (ogParentOf(named) ?? named)
    : `${equiv ? 'EQUIV' : 'ITEMPROP'}|${lowerCase(equiv || itemprop)}`;
  return media ? `${subject}|MEDIA|${media}` : subject;
}
