'use client';

import { useTitleTemplate } from 'kruin';

export function SiteHead() {
  // Where no hook sets a title this gives none, so that a title from `metadata` shows.
  useTitleTemplate((title) => title && `${title} | Shop`);
  return null;
}
