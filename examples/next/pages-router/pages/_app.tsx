import { useHead } from 'kruin';
import type { AppProps } from 'next/app';
import Head from 'next/head';
import Link from 'next/link';

export default function App({ Component, pageProps }: AppProps) {
  useHead({ lang: 'en', titleTemplate: '%s | Shop', defaultTitle: 'Shop' });
  return (
    <>
      {/* Next always renders a charset and a viewport, so those two are changed through it. */}
      <Head>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
      </Head>
      <nav>
        <Link href="/">Home</Link> <Link href="/boots">Boots</Link>
      </nav>
      <Component {...pageProps} />
    </>
  );
}
