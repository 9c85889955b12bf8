import type { Address } from './config';
import { explain } from './explain';
import { at, reject } from './faults';
import { isTextOrUrl, onBehalfOf } from './values';

const TRACKING_PARAMETER =
  /^(utm_\w+|(g|d|fb|tw|tt|y)clid|msclkid|[gw]braid|gad_\w+|srsltid|igshid|mc_[ce]id|_ga|_gl|_hs(enc|mi)|mkt_tok)(=|$)/i;

/** `example.com/a` is a valid relative address, but nobody means it as one. `share.png` is a file. */
const HOST_WITHOUT_SCHEME =
  /^(www\.|localhost([:/]|$)|([\w-]+\.)+([a-z]{2,}(\/|:\d)|(com|org|net|io|dev|app|co|[a-z]{2})([?#]|$)))/i;

const HTTP = /^https?:\/\//i;

function parse(text: string, base?: string): string | undefined {
  try {
    return new URL(text, base).href;
  } catch {}
}

export const isAbsolute = (text: string): boolean => HTTP.test(text) && !!parse(text);

function belowSite(path: string, siteUrl: string): string {
  const { origin, pathname } = new URL(siteUrl);
  // Read from the root, where ".." in any spelling leads nowhere, and only then moved.
  const { href } = new URL(`${origin}/${path.replace(/^\//, '')}`);
  return origin + pathname.replace(/\/$/, '') + href.slice(origin.length);
}

/** Checks an address, and makes it absolute if there is a site. A path stays below the site's. */
export function toAddress(value: unknown, siteUrl?: string): string {
  if (!isTextOrUrl(value)) reject('url', value);
  const text = `${value}`.trim();
  if (HOST_WITHOUT_SCHEME.test(text)) reject('scheme', text);
  // "https//example.com" would pass for a path.
  if (/^([a-z][a-z\d+.-]*:|https?\/\/)/i.test(text)) {
    return (HTTP.test(text) && parse(text)) || reject('http', value);
  }
  if (!siteUrl) return text;
  if (!/^(\/\/|[?#]|$)/.test(text)) return belowSite(text, siteUrl);
  return parse(text, siteUrl) || reject('http', value);
}

export const toSiteUrl = (value: unknown): string =>
  isTextOrUrl(value) && HTTP.test(`${value}`.trim()) ? toAddress(value) : reject('siteUrl', value);

/** For pure functions: it throws in words. */
export function toAbsolute(value: unknown, field: string): string {
  try {
    return at(field, () => toSiteUrl(value));
  } catch (fault) {
    throw new TypeError(explain(fault), { cause: fault });
  }
}

/** Works on the text, because `URLSearchParams` would respell the parameters that stay. */
export function withoutTracking(address: string): string {
  const [, path, query = ''] = /^([^?#]*)(?:\?([^#]*))?/.exec(address)!;
  const kept = query.split('&').filter((pair) => pair && !TRACKING_PARAMETER.test(pair));
  return kept.length ? `${path}?${kept.join('&')}` : path!;
}

/**
 * A page's absolute address. It keeps the base's sub-path, the trailing slash and the real query,
 * and drops tracking parameters and the fragment.
 */
export const canonicalUrl = (base: Address, path: Address = ''): string =>
  onBehalfOf('canonicalUrl', () => {
    // The path often comes from a request, and "//other.example" must not choose the host.
    const local = typeof path === 'string' ? path.replace(/^\s*(?=\/\/)/, '.') : path;
    const siteUrl = toAbsolute(base, 'base');
    return withoutTracking(at('path', () => toAddress(local, siteUrl)));
  });
