import type { Address } from './config';
import { fail, isUrl, onBehalfOf } from './values';

const TRACKING_PARAMETER =
  /^(utm_\w+|(g|d|fb|tw|tt|y)clid|msclkid|[gw]braid|gad_\w+|srsltid|igshid|mc_[ce]id|_ga|_gl|_hs(enc|mi)|mkt_tok)(=|$)/i;

/** `example.com/a` is a valid relative address, but nobody means it as one. `share.png` is a file. */
const HOST_WITHOUT_SCHEME =
  /^(www\.|localhost([:/]|$)|([\w-]+\.)+([a-z]{2,}(\/|:\d)|(com|org|net|io|dev|app|co|[a-z]{2})([?#]|$)))/i;

function parse(text: string, base?: string): URL | undefined {
  try {
    const url = new URL(text, base);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {}
}

export const isAbsolute = (text: string): boolean => /^https?:\/\//i.test(text) && !!parse(text);

/** Checks an address, and makes it absolute if there is a site. A path stays below the site's. */
export function toAddress(value: unknown, field: string, siteUrl?: string): string {
  if (typeof value !== 'string' && !isUrl(value)) fail(field, 'a string or a URL', value);
  const text = `${value}`.trim();
  if (HOST_WITHOUT_SCHEME.test(text)) {
    fail(field, `an address with its scheme, such as "https://${text}", or start with "/"`, value);
  }
  const invalid = (): never => fail(field, 'a valid http or https address', value);
  // "https//example.com" would pass for a path.
  if (/^https?\/\//i.test(text)) invalid();
  if (/^[a-z][a-z\d+.-]*:/i.test(text)) return isAbsolute(text) ? new URL(text).href : invalid();
  if (!siteUrl) return text;
  const site = new URL(siteUrl);
  const folder = site.origin + site.pathname.replace(/\/?$/, '/');
  const base = /^([?#]|$)/.test(text) ? siteUrl : folder;
  return parse(text.replace(/^\/(?!\/)/, './'), base)?.href ?? invalid();
}

export function toAbsolute(value: unknown, field: string): string {
  const isText = typeof value === 'string' || isUrl(value);
  return isText && isAbsolute(`${value}`.trim())
    ? toAddress(value, field)
    : fail(field, 'an absolute address with its scheme, such as "https://example.com"', value);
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
    const local = typeof path === 'string' ? path.replace(/^\s*(?=[/\\]\s*[/\\]|\\)/, '.') : path;
    return withoutTracking(toAddress(local, 'path', toAbsolute(base, 'base')));
  });
