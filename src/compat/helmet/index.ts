import { Helmet } from './helmet';
import { HelmetData } from './helmet-data';
import { HelmetProvider } from './provider';

export { Helmet, HelmetData, HelmetProvider };

/** `Helmet`. It has the other exports too, for apps that took a CommonJS Helmet apart in Node. */
const DefaultHelmet: typeof Helmet & {
  Helmet: typeof Helmet;
  HelmetData: typeof HelmetData;
  HelmetProvider: typeof HelmetProvider;
  default: typeof Helmet;
} = /* @__PURE__ */ Object.assign(Helmet, { Helmet, HelmetData, HelmetProvider, default: Helmet });
export default DefaultHelmet;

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
