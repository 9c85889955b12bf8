// The fields of Next.js's `Metadata` that make links.
import type { LinkInput } from '../../input/types';
import { append } from '../../input/values';
import type { Page } from '../config/read-config';
import { compact } from '../config/values';

type Fields = Record<string, unknown>;

const ICON_GROUPS = /* @__PURE__ */ new Map([
  ['icon', 'icon'],
  ['shortcut icon', 'shortcut'],
  ['apple-touch-icon', 'apple'],
]);

export interface NextLinks {
  canonical?: string;
  manifest?: string;
  languages: Map<string, string>;
  media: Map<string, string>;
  types: Map<string, Fields[]>;
  icons: Map<string, Fields[]>;
  authors: Set<string>;
  startupImages: Fields[];
}

/** Sorts the links that a config's own fields made, less those that its extra links replace. */
export function sortLinks(links: LinkInput[], page: Page): NextLinks {
  const sorted: NextLinks = {
    languages: new Map(),
    media: new Map(),
    types: new Map(),
    icons: new Map(),
    authors: new Set(),
    startupImages: [],
  };
  const extras = new Set<LinkInput>(page.links);
  for (const link of links) {
    if (extras.has(link)) continue;
    const { rel, href: url, ...details } = link as Record<'rel' | 'href', string> & Fields;
    const { hreflang, media, type, title } = details as Record<string, string | undefined>;
    if (rel === 'canonical' || rel === 'manifest') sorted[rel] = url;
    else if (rel === 'author') sorted.authors.add(url);
    else if (rel === 'apple-touch-startup-image') sorted.startupImages.push({ url, ...details });
    else if (rel === 'alternate' && hreflang) sorted.languages.set(hreflang, url);
    else if (rel === 'alternate' && media) sorted.media.set(media, url);
    else if (rel === 'alternate' && type) append(sorted.types, type, compact({ url, title }));
    else if (ICON_GROUPS.has(rel)) append(sorted.icons, ICON_GROUPS.get(rel)!, { url, ...details });
    else append(sorted.icons, 'other', { url, rel, ...details });
  }
  return sorted;
}
