import type { StaticHead } from '../../dispatcher/static-head';
import { readRendered, textOf } from '../crawlers/rendered';
import type { Rendered } from '../crawlers/rendered';
import { parseRules } from '../tags/robots';
import { isAbsolute } from '../config/url';
import { onBehalfOf } from '../config/values';
import { error, warning } from './finding';
import type { Finding } from './finding';
import { checkJsonLd } from './json-ld';
import { checkMetaNames } from './meta-names';

/** Search results cut by pixels, so these are rules of thumb. */
const LONGEST = { title: 60, description: 160 };

const MAKE_ABSOLUTE = 'Start it with https://, or give the config a siteUrl.';

const normalize = (url: string): string => (isAbsolute(url) ? new URL(url).href : url);

function* checkText(
  field: 'title' | 'description',
  text: string | undefined,
  isExpected: boolean,
): Iterable<Finding> {
  const report = field === 'title' ? error : warning;
  const length = [...(text ?? '').trim()].length;
  if (text === undefined) {
    if (isExpected)
      yield report(`${field}-missing`, `The page has no ${field}. Set ${field} in useSeo.`);
  } else if (!length) {
    yield report(
      `${field}-empty`,
      `The ${field} is empty. Give it text, or leave it undefined to fall back.`,
    );
  } else if (length > LONGEST[field]) {
    yield warning(
      `${field}-long`,
      `The ${field} has ${length} characters and may be cut off. Shorten it to ${LONGEST[field]}.`,
    );
  }
}

function* checkCanonical({ links, contents, isNoindex }: Rendered): Iterable<Finding> {
  const [canonical, ...others] = links('canonical').map(({ href }) => textOf(href));
  const [shared] = contents('og:url');
  if (canonical === undefined) {
    if (!isNoindex)
      yield warning('canonical-missing', 'The page has no canonical. Set canonical in useSeo.');
  } else if (!isAbsolute(canonical)) {
    yield error(
      'canonical-relative',
      `The canonical "${canonical}" is not absolute. ${MAKE_ABSOLUTE}`,
    );
  } else if (shared !== undefined && normalize(shared) !== normalize(canonical)) {
    yield warning(
      'og-url-mismatch',
      `og:url is "${shared}", but the canonical is "${canonical}". Make them equal, or leave openGraph.url out.`,
    );
  }
  if (others.length) {
    yield error('canonical-multiple', `The page has ${others.length + 1} canonicals. Keep one.`);
  }
}

function* checkImages({ contents, isNoindex }: Rendered): Iterable<Finding> {
  if (!contents('og:image').length && !isNoindex) {
    yield warning(
      'image-missing',
      'The page has no og:image for link previews. Set openGraph.images, or add an og:image meta.',
    );
  }
  for (const name of ['og:image', 'twitter:image']) {
    for (const image of contents(name).filter((url) => !isAbsolute(url))) {
      yield error('image-relative', `${name} "${image}" is not absolute. ${MAKE_ABSOLUTE}`);
    }
  }
}

function* checkRobots({ contents }: Rendered): Iterable<Finding> {
  const general = parseRules(contents('robots').join());
  for (const name of ['robots', 'googlebot', 'bingbot']) {
    const said = new Map<string, string>();
    for (const [subject, directive] of parseRules(contents(name).join())) {
      // One crawler may be given a stricter rule than the rest, but not a looser one.
      const inherited = name !== 'robots' && general.find(([, rule]) => rule === `no${directive}`);
      const other = inherited ? inherited[1] : (said.get(subject) ?? directive);
      said.set(subject, directive);
      if (other === directive) continue;
      yield error(
        'robots-conflict',
        `The rules for ${name} say both "${other}" and "${directive}", and the stricter wins. Remove one.`,
      );
    }
  }
}

function* checkLanguages({ languages, links }: Rendered): Iterable<Finding> {
  for (const { lang, url } of languages) {
    if (!/^(x-default|[a-z]{2,3}(-[a-z]{4})?(-(?!uk)[a-z]{2}|-\d{3})?)$/i.test(lang)) {
      yield error(
        'hreflang-malformed',
        `hreflang "${lang}" is no language tag. Write a language and an optional region, as in "en" or "en-GB".`,
      );
    }
    if (!isAbsolute(url)) {
      yield error(
        'hreflang-relative',
        `The address "${url}" for hreflang "${lang}" is not absolute. ${MAKE_ABSOLUTE}`,
      );
    }
  }
  const canonical = textOf(links('canonical')[0]?.href);
  if (!languages.length || !isAbsolute(canonical)) return;
  const isSelf = (url: string): boolean =>
    URL.canParse(url, canonical) && new URL(url, canonical).href === normalize(canonical);
  if (!languages.some(({ url }) => isSelf(url))) {
    yield error(
      'hreflang-self',
      `The hreflang links do not list the page itself. Add "${canonical}" to alternates.languages.`,
    );
  }
}

const checkPreloads = ({ links }: Rendered): Finding[] =>
  links('preload')
    .filter((link) => !textOf(link.as))
    .map(({ href, imagesrcset }) =>
      error(
        'preload-as',
        `The preload of "${textOf(href ?? imagesrcset)}" has no "as", so browsers ignore it. Add one, such as as: "font".`,
      ),
    );

/** The faults in a page's `toStatic()` data. A correct page has none. */
export const auditHead = (data: Partial<StaticHead>): Finding[] =>
  onBehalfOf('auditHead', () => {
    const head = readRendered(data);
    return [
      ...checkText('title', head.title, true),
      ...checkText('description', head.contents('description')[0], !head.isNoindex),
      ...checkCanonical(head),
      ...checkImages(head),
      ...checkRobots(head),
      ...checkLanguages(head),
      ...head.jsonLd.flatMap((text) => [...checkJsonLd(text)]),
      ...checkMetaNames(head),
      ...checkPreloads(head),
    ];
  });
