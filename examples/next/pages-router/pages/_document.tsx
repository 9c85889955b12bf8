import { createDispatcher, HeadTags, HoofdProvider } from 'kruin';
import type { StaticHead } from 'kruin';
import NextDocument, { Head, Html, Main, NextScript } from 'next/document';
import type { DocumentContext } from 'next/document';

export default function Document({ tags }: { tags: StaticHead }) {
  return (
    <Html lang={tags.lang}>
      <Head>
        <HeadTags data={tags} />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}

Document.getInitialProps = async (context: DocumentContext) => {
  const dispatcher = createDispatcher();
  const props = await NextDocument.getInitialProps({
    ...context,
    renderPage: () =>
      context.renderPage({
        enhanceApp: (App) => (appProps) => (
          <HoofdProvider value={dispatcher}>
            <App {...appProps} />
          </HoofdProvider>
        ),
      }),
  });
  return { ...props, tags: dispatcher.toStatic() };
};
