// Compiles against @types/react-helmet and against kruin. See test/package/alias.test.ts.
import type { ComponentProps, ReactElement } from 'react';
import DefaultHelmet, { Helmet } from 'react-helmet';
import type {
  HelmetData,
  HelmetDatum,
  HelmetHTMLBodyDatum,
  HelmetHTMLElementDatum,
  HelmetProps,
  HelmetPropsToState,
  HelmetTags,
} from 'react-helmet';

const meta: HelmetProps['meta'] = [{ name: 'description', content: 'Warm' }];
const listen = (_state: unknown, added: HelmetTags) => added.scriptTags[0]?.src;

export const Seo = (props: ComponentProps<typeof DefaultHelmet>) => (
  <Helmet
    {...props}
    meta={meta.concat({ property: 'og:type', content: 'product' })}
    base={{ href: '/' }}
    htmlAttributes={{ lang: 'nl', amp: undefined }}
    script={[{ src: '/a.js', async: true }, { innerHTML: '{}' }]}
    style={[{ cssText: 'a {}' }]}
    defer={false}
    onChangeClientState={listen}
  >
    <title>Boots</title>
  </Helmet>
);

export const Chat = ({ isOpen }: { isOpen: boolean }) => (
  <Helmet script={[{ id: 1, src: isOpen && '/chat.js' }]} />
);

export const sources = (props: HelmetProps) => props.script?.map((script) => script.src);

Helmet.canUseDOM = false;
const helmet: HelmetData = Helmet.renderStatic();
export const parts: [HelmetDatum, HelmetHTMLBodyDatum, HelmetHTMLElementDatum] = [
  Helmet.rewind().meta,
  helmet.bodyAttributes,
  helmet.htmlAttributes,
];
export const title: ReactElement = helmet.title.toComponent();
export const page = (
  <html {...helmet.htmlAttributes.toComponent()}>{helmet.link.toComponent()}</html>
);

const state: HelmetPropsToState = Helmet.peek();
export const description: string | undefined = state.metaTags.find(
  ({ name }) => name === 'description',
)?.content;

// @ts-expect-error A title is text.
export const wrong = <Helmet title={{}} />;
