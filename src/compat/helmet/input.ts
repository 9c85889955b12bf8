// Helmet's props and children as head input.
import { attributesOf, flatten, isChild, textOf, toInputs } from '../../components/children';
import type { Props, TagInput } from '../../components/children';
import type { HeadInput } from '../../input/types';
import { isObject, toList } from '../../input/values';
import type { HelmetProps } from './types';

// In Helmet's props, `undefined` is how an attribute without a value is written. It is also what
// data that is still loading looks like, so it counts only where no value makes sense.
const VALUELESS_ON_TAG = /^(amp|async|crossorigin|defer|itemscope|nomodule)/i;
const VALUELESS_ON_ROOT = /^(?!(class|className|dir|id|lang|style)$)/;

function readFields(fields: unknown, valueless?: RegExp): Props {
  // What is no object is passed on, for the development message.
  if (!isObject(fields)) return fields as Props;
  const { innerHTML, cssText, key: _key, ...attributes } = attributesOf(fields);
  for (const name in attributes) {
    if (attributes[name] === undefined && valueless?.test(name)) attributes[name] = true;
  }
  return { ...attributes, text: textOf(fields) ?? innerHTML ?? cssText };
}

function readProps(props: HelmetProps): TagInput[] {
  const title = Array.isArray(props.title) ? textOf({ children: props.title }) : props.title;
  return [
    ['title', { ...readFields(props.titleAttributes, VALUELESS_ON_ROOT), text: title }],
    ['html', readFields(props.htmlAttributes, VALUELESS_ON_ROOT)],
    ['body', readFields(props.bodyAttributes, VALUELESS_ON_ROOT)],
    ...(['base', 'meta', 'link', 'style', 'script', 'noscript'] as const).flatMap((type) =>
      toList<unknown>(props[type] ?? []).map((fields): TagInput => [
        type,
        readFields(fields, VALUELESS_ON_TAG),
      ]),
    ),
  ];
}

export function toHeadInputs(props: HelmetProps): HeadInput[] {
  const children = flatten(props.children)
    .filter(isChild)
    .map((child): TagInput => [child.type, readFields(child.props)]);
  // Children replace the prop of their type.
  const rest = readProps(props).filter(([type]) => !children.some(([given]) => given === type));
  // A template that is given, but empty, switches the outer one off.
  const titleTemplate = 'titleTemplate' in props && (props.titleTemplate || '');
  return toInputs({ titleTemplate, defaultTitle: props.defaultTitle }, [...rest, ...children]);
}
