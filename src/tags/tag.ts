import { CODE_TYPE } from '../kinds/script/script-types';
import type { ScriptInput, TitleTemplate, TrustedValue } from './input';

export type Value = string | TrustedValue;

/** Keyed by HTML names. `true` is an attribute without a value. */
export type Attributes = Record<string, Value | true | undefined>;

export type ElementKind = 'title' | 'base' | 'meta' | 'link' | 'script' | 'style' | 'noscript';

/** The elements that are not kruin's to create, but whose attributes it sets. */
export type RootKind = 'html' | 'body';

/** Makes a meta's content from the content that it overrides, which is `''` if there is none. */
export type Refine = (below: string) => string | undefined;

/** The field of a meta's input that holds its `Refine`. A symbol, since it is not for users. */
export const REFINE = /* @__PURE__ */ Symbol();

/** One element of the head, one part of the title, or one attribute or class of a root. */
export interface Tag {
  kind: ElementKind | RootKind;
  /** Tags of one identity share a fallback queue. */
  identity: string;
  attributes: Attributes;
  /** An element's body, or the value of a root's attribute. */
  text: Value | undefined;
  /** For `og:image:width` and its kin: what follows `og:image`. For `og:image` itself, `''`. */
  detail: string | undefined;
  /** Its place among the tags of its hook call. */
  index: number;
  omit: boolean;
  template?: TitleTemplate;
  refine?: Refine | undefined;
  onLoad?: ScriptInput['onLoad'];
  onError?: ScriptInput['onError'];
}

/** What one hook call says, by identity. */
export type TagMap = Map<string, Tag[]>;

export const JSON_LD = 'application/ld+json';

export const lowerCase = (value: unknown): string =>
  typeof value === 'string' ? value.toLowerCase() : '';

export const hasBody = (kind: string): boolean =>
  kind === 'script' || kind === 'style' || kind === 'noscript';

/** Whether the browser acts on this script once, as opposed to holding data such as JSON-LD. */
export const isCode = ({ kind, attributes }: Tag): boolean =>
  kind === 'script' && CODE_TYPE.test(lowerCase(attributes.type));

/** Whether this tag's place in the head decides its place in the cascade. */
export const isStyle = (kind: string, attributes: Record<string, unknown>): boolean =>
  kind === 'style' || lowerCase(attributes.rel).includes('stylesheet');

/** What a script runs. A script with another source is another script. */
export const sourceOf = ({ attributes, text }: Tag): string => `${attributes.src || text || ''}`;
