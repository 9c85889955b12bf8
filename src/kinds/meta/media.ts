// `og:image:width` and its kin are details of the image, video or audio before them.
import type { Combine, Tag } from '../../core/model';
import { ogParentOf, subjectOf } from './identity';

/** `':width'` and the like, `''` for the image itself, and `undefined` for any other meta. */
export function detailOf({ attributes }: Tag): string | undefined {
  const subject = subjectOf(attributes);
  const media = ogParentOf(subject);
  return media && subject.slice(media.length);
}

/** Hook calls that give only details add them to the last image below them. */
export const addDetails: Combine = (list, below) => {
  if (list.some((tag) => !tag.isHidden && !detailOf(tag))) return list;
  // The image that these details are about says nothing, or is omitted.
  if (
    list.some((tag) => tag.isHidden) ||
    below.some((tag) => tag.isHidden || (tag.omit && !detailOf(tag)))
  ) {
    return [...below, ...list.filter((tag) => tag.isHidden)];
  }
  const afterImage = below.map(detailOf).lastIndexOf('') + 1;
  const details = [...below.slice(afterImage), ...list];
  return [
    ...below.slice(0, afterImage),
    ...new Map(details.map((tag) => [detailOf(tag), tag])).values(),
  ];
};
