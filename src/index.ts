export type {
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
} from './compat/hoofd';
export { Head } from './components/head';
export type { HeadProps } from './components/head';
export { HeadTags } from './components/head-tags';
export type { HeadTagsProps } from './components/head-tags';
export { createDispatcher, toStatic } from './dispatcher/dispatcher';
export type { Dispatcher, DispatcherOptions, HeadHandle } from './dispatcher/types';
export type { StaticHead } from './dispatcher/static-head';
export {
  useHead,
  useLang,
  useLink,
  useMeta,
  useScript,
  useTitle,
  useTitleTemplate,
} from './hooks/hooks';
export { HoofdProvider, useDispatcher } from './hooks/provider';
export { useScriptStatus } from './hooks/script-status';
export type { ScriptStatus } from './hooks/script-status';
export { SeoProvider, useJsonLd, useSeo } from './hooks/seo';
export type { JsonLd, SeoConfig } from './seo/config/config';
export type { HeadInput, LinkInput, MetaInput, ScriptInput, TitleTemplate } from './input/types';
export { safeHead } from './kinds/safe-head';
