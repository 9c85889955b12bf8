import { parse } from 'parse5';

const MARKS = /^data-(hoofd|rh|react-helmet)$/;

const attributesOf = ({ attrs }) =>
  attrs
    .filter(({ name }) => !MARKS.test(name))
    .map(({ name, value }) => `${name}=${value}`)
    .sort();

const lineOf = (node, text = '') => [node.nodeName, ...attributesOf(node), text].join(' ').trim();

/**
 * What a parser makes of a page, as one line for each tag, whichever library wrote it. Lines are
 * sorted, and the libraries' marks and an empty title are left out.
 */
export function readPage(page) {
  const html = parse(page).childNodes.find((node) => node.nodeName === 'html');
  const [head, body] = html.childNodes.filter((node) => node.attrs);
  const tags = head.childNodes
    .filter((node) => node.attrs)
    .map((node) => lineOf(node, node.childNodes[0]?.value));
  return [lineOf(html), lineOf(body), ...tags]
    .filter((line) => !/^(html|body|title)$/.test(line))
    .sort();
}

export const readDocument = () => readPage(document.documentElement.outerHTML);

/** A page from Helmet's server state, as an Express template makes it. */
export const toPage = (helmet) => `<!doctype html><html ${helmet.htmlAttributes}><head>
  ${helmet.title}${helmet.priority ?? ''}${helmet.base}${helmet.meta}${helmet.link}
  ${helmet.style}${helmet.script}${helmet.noscript}</head><body ${helmet.bodyAttributes}></body></html>`;
