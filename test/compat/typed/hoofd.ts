// Compiles against hoofd and against kruin. See test/package/original-types.test.ts.
import { toStatic, useHead, useLink, useMeta, useScript, useTitle } from 'hoofd';
import type {
  As,
  CharSet,
  HeadObject,
  HttpEquiv,
  LinkOptions,
  MetaOptions,
  Name,
  OG,
  Property,
  Rel,
  ScriptOptions,
} from 'hoofd';

interface Props extends MetaOptions {
  isDraft?: boolean;
}

export function usePage(head: HeadObject, meta: Props, link: LinkOptions, script: ScriptOptions) {
  useTitle('%s | Shop', true);
  useHead(head);
  useMeta(meta);
  useLink(link);
  useScript(script);
  return [head.title?.trim(), meta.content?.trim(), link.href?.trim(), script.src?.trim()];
}

const og: OG = 'og:title';
export const names: [Name, Property, HttpEquiv, CharSet, Rel, As] = [
  og,
  og,
  'Pragma',
  'utf-8',
  'fluid-icon',
  'worker',
];
export const rels = toStatic().links?.map((link) => link.rel.toLowerCase());

// @ts-expect-error A link needs a rel.
export const wrong: LinkOptions = { href: '/' };
