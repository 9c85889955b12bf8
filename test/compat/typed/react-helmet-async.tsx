// Compiles against react-helmet-async's types and against kruin. See test/package/alias.test.ts.
import { Helmet, HelmetData, HelmetProvider } from 'react-helmet-async';
import type {
  Attributes,
  BodyProps,
  HelmetProps,
  HelmetServerState,
  HelmetTags,
  HtmlProps,
  LinkProps,
  MetaProps,
  StateUpdate,
  TagList,
  TitleProps,
} from 'react-helmet-async';

declare const given: {
  base: Attributes;
  body: BodyProps;
  html: HtmlProps;
  link: LinkProps[];
  title: TitleProps;
  tags: TagList;
};

const meta: MetaProps[] = [{ charset: 'utf-8' }, { 'http-equiv': 'refresh', content: '30' }];
const context: { helmet?: HelmetServerState } = {};
const helmetData: HelmetData = new HelmetData({});
const props: HelmetProps = {
  base: given.base,
  bodyAttributes: given.body,
  htmlAttributes: given.html,
  link: given.link,
  onChangeClientState: (state: StateUpdate, added: HelmetTags, removed) => [
    state.title.length,
    added.linkTags,
    removed.metaTags,
  ],
};

HelmetProvider.canUseDOM = false;
export const app = (
  <HelmetProvider context={context}>
    <Helmet {...props} meta={meta} helmetData={helmetData} prioritizeSeoTags>
      <title>Boots</title>
    </Helmet>
  </HelmetProvider>
);
export const bare = <HelmetProvider context={{}} />;
export const head: string =
  helmetData.context.helmet.priority.toString() + context.helmet?.title.toString();

export const refOf = (instance: Helmet | null) => instance?.props.title;
