// What JSX writes as objects and HTML as text: styles, and the elements inside a <noscript>.
import { attributesToHtml, escapeHtml } from '../server/html/html';
import { isObject } from '../tags/values';
import { attributesOf, flatten, isChild, isText, textOf } from './children';
import type { Props } from './children';

const UNITLESS = /^--|^(opacity|zIndex|zoom|order|flex|flexGrow|flexShrink|fontWeight|lineHeight)$/;

function toDeclaration([name, value]: [string, unknown]): string {
  const property = name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();
  const unit = typeof value === 'number' && value && !UNITLESS.test(name) ? 'px' : '';
  return `${property}:${value}${unit}`;
}

/** An element's attributes, with a style object as CSS. */
export function htmlAttributesOf(props: Props): Props {
  const attributes = attributesOf(props);
  if (isObject(props.style)) {
    const declarations = Object.entries(props.style).filter(([, value]) => isText(value));
    attributes.style = declarations.map(toDeclaration).join(';');
  }
  return attributes;
}

/** The HTML inside an element. */
export function innerHtmlOf(props: Props): unknown {
  return props.dangerouslySetInnerHTML
    ? textOf(props)
    : flatten(props.children).map(toHtml).join('');
}

function toHtml(node: unknown): string {
  if (!isChild(node)) return isText(node) ? escapeHtml(`${node}`) : '';
  const { type, props } = node;
  if (typeof type !== 'string') return '';
  const start = `<${type}${attributesToHtml(htmlAttributesOf(props))}>`;
  if (/^(br|img|link|meta)$/.test(type)) return start;
  return `${start}${(type === 'style' ? textOf(props) : innerHtmlOf(props)) ?? ''}</${type}>`;
}
