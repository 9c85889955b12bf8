// A layout around a page that suspends until its `gate` opens, on the server and in the browser.
import { HoofdProvider, useHead } from 'kruin';
import { h, Suspense, useEffect, useState } from 'ui';

export function createGate(isOpen) {
  const gate = { isOpen };
  gate.opened = new Promise((resolve) => {
    gate.open = () => resolve((gate.isOpen = true));
  });
  return gate;
}

const log = (message) => globalThis.log?.push(message);
const told = (name) => ({ onLoad: () => log(`${name} load`), onError: () => log(`${name} error`) });

function Page({ gate }) {
  if (!gate.isOpen) throw gate.opened;
  return <Product />;
}

function Product() {
  useHead({
    title: 'Boots',
    lang: 'nl',
    metas: [
      { name: 'description', content: 'Boots' },
      { name: 'robots', content: 'noindex' },
      { name: 'author', omit: true },
    ],
    links: { rel: 'stylesheet', href: '/page.css' },
    styles: { text: 'p { font-weight: 700 }' },
    scripts: [
      { src: '/blocking.js', ...told('blocking') },
      { text: 'log.push("inline </script>")\r\n' },
      { src: '/async.js', async: true, ...told('async') },
      { type: 'application/ld+json', text: '{"name":"Boots"}' },
    ],
    noscripts: { text: '<link rel="stylesheet" href="/plain.css">' },
    bodyAttributes: { class: 'product' },
  });
  useEffect(() => void (globalThis.isPageReady = true), []);
  return <p>Boots</p>;
}

function Layout({ gate }) {
  const [hasLeft, setHasLeft] = useState(false);
  useHead({
    title: 'Home',
    titleTemplate: '%s | Shop',
    lang: 'en',
    metas: [
      { name: 'description', content: 'Shop' },
      { name: 'author', content: 'Shop' },
    ],
    bodyAttributes: { class: 'shop' },
  });
  useEffect(() => {
    globalThis.leave = () => {
      history.pushState(null, '', '/elsewhere');
      setHasLeft(true);
    };
  }, []);
  return (
    <main>
      {hasLeft ? (
        <h1>Home</h1>
      ) : (
        <Suspense fallback={<i>Loading</i>}>
          <Page gate={gate} />
        </Suspense>
      )}
    </main>
  );
}

export const App = ({ dispatcher, gate }) => (
  <HoofdProvider value={dispatcher}>
    <Layout gate={gate} />
  </HoofdProvider>
);

export const Document = ({ nonce, ...props }) => (
  <html suppressHydrationWarning>
    <head>
      <script nonce={nonce} suppressHydrationWarning src="/log.js" />
    </head>
    <body suppressHydrationWarning>
      <App {...props} />
    </body>
  </html>
);
