import type { StaticHead } from '../../dispatcher/static-head';
import { describe } from '../../tags/values';
import { assertClosed, LONGEST_HTML } from './document-reader';
import type { DocumentStart, Range } from './document-start';
import { assertEncoding, assertHtml, assertTextEncoding } from './encoding';
import { identify } from './identify';
import { mergeHead } from './merge';
import { commentName, outline } from './outline';
import type { Outline } from './outline';
import { readHead } from '../html/read-head';
import { readUnmerged } from './unmerge';

/** Options of `createTemplate`. */
export interface TemplateOptions {
  /** Where the app goes: a marker to replace, such as `<!--app-->`, or an empty element's `#id`. */
  outlet?: string | undefined;
}

/** A parsed `index.html`, to share between requests. */
export interface Template {
  /** The whole page: the template with this head merged in and the app in its outlet. */
  render(data: Partial<StaticHead>, appHtml: string): string;
}

export interface TemplateParts {
  before: string;
  after: string;
  document: DocumentStart;
}

/** Registered, so that a template made through `require` suits a stream made through `import`. */
const PARTS = /* @__PURE__ */ Symbol.for('kruin.template');

export const partsOf = (template: unknown): TemplateParts | undefined =>
  (template as { [PARTS]?: TemplateParts } | undefined)?.[PARTS];

const USUAL_OUTLETS = ['<!--app-html-->', '<!--ssr-outlet-->', '#root', '#app'];

/** Parses an `index.html` once. Whatever is wrong with it is thrown here, not at the first request. */
export function createTemplate(html: string, options?: TemplateOptions): Template {
  assertHtml('createTemplate', html);
  if (html.length > LONGEST_HTML) {
    throw new RangeError(
      `kruin: createTemplate: the template has ${html.length} characters; the limit is ${LONGEST_HTML}.`,
    );
  }
  assertEncoding('createTemplate', html);
  const found = outline(html);
  assertTextEncoding('createTemplate', withoutScripts(html, found.scripts));
  if (found.lastElement) assertClosed('createTemplate', found.lastElement);

  const outlet = findOutlet(html, found, options?.outlet);
  if (outlet.start < (found.bodyStart ?? 0)) {
    throw new Error('kruin: createTemplate: the outlet stands before <body>. Move it inside.');
  }
  const { html: before, document } = readUnmerged('createTemplate', html.slice(0, outlet.start));
  const after = html.slice(outlet.end);

  const template: Template & { [PARTS]: TemplateParts } = {
    [PARTS]: { before, after, document },
    render(data, appHtml) {
      const head = identify(readHead('template.render', data), document.ownTags);
      assertHtml('template.render', appHtml);
      return mergeHead(before, document, head, 'template') + appHtml + after;
    },
  };
  return template;
}

/** Inlined libraries hold any character as data. Their line breaks stay, for line numbers. */
function withoutScripts(html: string, scripts: Range[]): string {
  let text = '';
  let copied = 0;
  for (const { start, end } of scripts.sort((a, b) => a.start - b.start)) {
    text += html.slice(copied, start) + html.slice(start, end).replace(/[^\n]+/g, '');
    copied = end;
  }
  return text + html.slice(copied);
}

function findOutlet(html: string, { outlets }: Outline, marker: unknown): Range {
  if (marker !== undefined && (typeof marker !== 'string' || !marker)) {
    const given = marker === '' ? 'empty' : describe(marker);
    throw new TypeError(
      `kruin: createTemplate: outlet must be a marker or an #id, but is ${given}.`,
    );
  }
  const comment = marker && /^<!--(.*)-->$/s.exec(marker);
  const names = marker ? [comment ? commentName(comment[1]!) : marker] : USUAL_OUTLETS;
  for (const name of names) {
    const range = outlets.get(name);
    if (range) return range;
  }
  const isPlainText = marker && !comment && !outlets.has(marker);
  const start = isPlainText ? html.indexOf(marker) : -1;
  if (isPlainText && start >= 0) return { start, end: start + marker.length };

  if (!html.includes('<') && html.trim()) {
    throw new Error(
      `kruin: createTemplate needs the HTML itself, but got "${html.slice(0, 80)}". Read the file first.`,
    );
  }
  const occupied = names.find((name) => outlets.has(name));
  const cause = occupied
    ? `${occupied} is not empty. Put <!--app-html--> in it`
    : marker
      ? `${marker} is not in it`
      : 'add <!--app-html--> or an empty <div id="root">, or name a marker with the outlet option';
  throw new Error(`kruin: createTemplate: the template has no outlet: ${cause}.`);
}
