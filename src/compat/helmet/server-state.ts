// A head in the parts that Helmet's server templates paste.
import { toElement, toProps } from '../../components/elements';
import type { StaticHead } from '../../dispatcher/static-head';
import { attributesToHtml, elementToHtml } from '../../server/html/html';
import { markRoot, markElements } from '../../server/html/marks';
import { readHead } from '../../server/html/read-head';
import type { RenderedTag } from '../../server/html/read-head';
import type { RootName } from '../../server/html/read-head';
import type { HelmetDatum, HelmetServerState } from './types';

/** What the Helmets of one render ask of its output. */
export interface OutputOptions {
  keepsAmpersands?: boolean;
  prioritizesSeo?: boolean | undefined;
}

/** An og:image takes its details along, because they must stay behind it. */
const SEO_SUBJECT =
  /^(amphtml|canonical|alternate|application\/ld\+json|generator|robots|description|og:(type|title|url|description|image.*)|twitter:(url|title|description|image|image:alt|card|site))$/;

const isForSeo = ({ attributes: { name, property, rel, type } }: RenderedTag): boolean =>
  [name, property, rel ?? type].some((subject) => SEO_SUBJECT.test(`${subject}`));

/** Quotes and brackets stay escaped, so no value can end its element. Other bodies hold no escapes. */
const withBareAmpersands = (tag: RenderedTag): string =>
  elementToHtml(tag).replace(tag.name === 'title' ? /.*/s : /[^>]*/, (escaped) =>
    escaped.replace(/&amp;/g, '&'),
  );

/** Each part calls `read` when it is used, so a stream's late tags are in it too. */
export function createServerState(
  read: () => StaticHead,
  options: OutputOptions,
): HelmetServerState {
  const partOf = (tag: RenderedTag): string =>
    options.prioritizesSeo && (tag.attributes.charset || isForSeo(tag)) ? 'priority' : tag.name;

  function tagsPart(part: string): HelmetDatum {
    const tags = (): RenderedTag[] =>
      markElements(readHead('Helmet', read())).filter((tag) => partOf(tag) === part);
    return {
      toString: () =>
        tags()
          .map((tag) => (options.keepsAmpersands ? withBareAmpersands : elementToHtml)(tag))
          .join(''),
      toComponent: () => tags().map(toElement) as ReturnType<HelmetDatum['toComponent']>,
    };
  }

  function rootPart(kind: RootName) {
    const attributes = () => markRoot(readHead('Helmet', read()), kind);
    return {
      toString: () => attributesToHtml(attributes()).slice(1),
      toComponent: () => toProps(attributes()),
    };
  }

  return {
    priority: tagsPart('priority'),
    base: tagsPart('base'),
    bodyAttributes: rootPart('body'),
    htmlAttributes: rootPart('html'),
    link: tagsPart('link'),
    meta: tagsPart('meta'),
    noscript: tagsPart('noscript'),
    script: tagsPart('script'),
    style: tagsPart('style'),
    title: tagsPart('title'),
    titleAttributes: tagsPart('titleAttributes'),
  };
}
