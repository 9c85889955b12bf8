// Reading rendered HTML back, as a browser or a crawler would.
import { parse } from 'parse5';
import { createDispatcher } from 'kruin';

const attributesOf = (node) =>
  Object.fromEntries(
    node.attrs.filter(({ name }) => name !== 'data-hoofd').map(({ name, value }) => [name, value]),
  );

const elementsOf = (node) => node.childNodes.filter((child) => child.tagName);

const toPlain = (node) => {
  const text = node.childNodes.map((child) => child.value ?? '').join('');
  return { tag: node.tagName, ...attributesOf(node), ...(text && { text }) };
};

/** A page's root attributes, and the elements of its head and body, without kruin's marks. */
export function parsePage(page, options = {}) {
  const [html] = elementsOf(parse(page.replace(/^\uFEFF/, ''), options));
  const [head, body] = elementsOf(html);
  return {
    html: attributesOf(html),
    body: attributesOf(body),
    head: elementsOf(head).map(toPlain),
    content: elementsOf(body).map(toPlain),
  };
}

/** The `toStatic()` data of these inputs, each beating the one before. */
export function dataOf(...inputs) {
  const dispatcher = createDispatcher({ document: null });
  inputs.forEach((input) => dispatcher.add(input));
  return dispatcher.toStatic();
}

export const withoutMarks = (html) => html.replace(/ data-hoofd="[^"]*"/g, '');
