// Any name is allowed, so only a near miss of a well-known one counts as misspelt.
import { textOf } from '../crawlers/rendered';
import type { Rendered } from '../crawlers/rendered';
import { warning } from './finding';
import type { Finding } from './finding';

const KNOWN_NAMES = `
  application-name author color-scheme creator description format-detection generator
  google-site-verification googlebot keywords publisher referrer robots theme-color viewport
  og:title og:type og:url og:description og:site_name og:locale og:locale:alternate
  og:image og:image:url og:image:secure_url og:image:type og:image:width og:image:height og:image:alt
  og:video og:video:url og:video:secure_url og:video:type og:video:width og:video:height og:video:alt
  og:video:tag og:audio og:audio:url og:audio:secure_url og:audio:type og:email
  article:author article:section article:tag article:published_time article:modified_time
  article:expiration_time twitter:card twitter:site twitter:site:id twitter:creator twitter:creator:id
  twitter:title twitter:description twitter:image twitter:image:alt twitter:image:src twitter:player
  twitter:player:width twitter:player:height twitter:player:stream`;

/** Whether one wrong, missing, extra or swapped letter is all that tells two names apart. */
function isNearMiss(name: string, known: string): boolean {
  let at = 0;
  while (at < name.length && name[at] === known[at]) at++;
  const restsMatch = (skipInName: number, skipInKnown: number): boolean =>
    name.slice(at + skipInName) === known.slice(at + skipInKnown);
  const isSwap = name[at] === known[at + 1] && name[at + 1] === known[at] && restsMatch(2, 2);
  return isSwap || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}

const lettersOf = (name: string): string => name.replace(/[^a-z\d]/g, '');

export function checkMetaNames({ metas }: Rendered): Finding[] {
  const knownNames = KNOWN_NAMES.trim().split(/\s+/);
  return metas.flatMap((meta) => {
    const given = textOf(meta.name ?? meta.property);
    const name = given.toLowerCase();
    // Twitter numbers the images of a gallery.
    if (knownNames.includes(name.replace(/^(twitter:image)\d$/, '$1'))) return [];
    const meant = knownNames.find((known) => isNearMiss(lettersOf(name), lettersOf(known)));
    return meant
      ? warning('meta-misspelt', `The meta "${given}" looks misspelt. Write "${meant}".`)
      : [];
  });
}
