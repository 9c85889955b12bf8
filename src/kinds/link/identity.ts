// Which links are the same tag.
import type { Attributes } from '../../input/attributes';
import { lowerCase } from '../../input/values';

export function identifyLink(attributes: Attributes): string {
  const { href = attributes.imagesrcset, hreflang, media = '', sizes = '', type = '' } = attributes;
  const rel = lowerCase(attributes.rel);
  if (rel === 'canonical' || rel === 'manifest') return `LINK|${rel}`;
  if (rel.includes('icon'))
    return `LINK|${rel.replace(/ ?shortcut ?/, '')}|${sizes}|${type}|${media}`;
  if (hreflang) return `LINK|${rel}|${type}|HREFLANG|${lowerCase(hreflang)}`;
  // A stylesheet that switches itself on changes its own `media`, or its `rel` from a preload.
  // It is not the plain one: a link that has loaded would never switch on again.
  if (attributes.onload && (rel === 'stylesheet' || attributes.as === 'style')) {
    return `LINK|ONLOAD|${href}`;
  }
  // Requests without credentials have a connection of their own.
  const isAnonymous = (attributes.crossorigin ?? 'use-credentials') !== 'use-credentials';
  return `LINK|${rel}|${media}|${href}${rel === 'preconnect' && isAnonymous ? '|ANONYMOUS' : ''}`;
}
