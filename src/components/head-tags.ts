import { createElement, Fragment } from '#framework';
import type { Rendered } from '#framework';
import type { StaticHead } from '../dispatcher/static-head';
import { markElements } from '../server/marks';
import { readHead } from '../server/read-head';
import { toElement } from './elements';

/** Props of `HeadTags`. */
export interface HeadTagsProps {
  /** The result of `toStatic()`. */
  data: Partial<StaticHead>;
}

/** The collected tags as elements, for the `<head>` of a document that a server renders in JSX. */
export function HeadTags({ data }: HeadTagsProps): Rendered {
  return createElement(Fragment, null, markElements(readHead('HeadTags', data)).map(toElement));
}
