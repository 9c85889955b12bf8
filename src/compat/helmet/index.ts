export { Helmet, Helmet as default } from './helmet';
export { HelmetData } from './helmet-data';
export { HelmetProvider } from './provider';
export type {
  Attributes,
  BodyProps,
  FilledContext,
  HelmetDatum,
  HelmetHTMLBodyDatum,
  HelmetHTMLElementDatum,
  HelmetProps,
  HelmetPropsToState,
  HelmetServerState,
  HelmetTags,
  HtmlProps,
  LinkProps,
  MetaProps,
  ProviderProps,
  StateUpdate,
  TagList,
  TitleProps,
} from './types';
