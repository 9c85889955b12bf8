import { useTitle } from 'kruin';
import type { GetServerSideProps } from 'next';
import Head from 'next/head';

export const getServerSideProps: GetServerSideProps = async ({ query }) => ({
  props: { words: query.for },
});

export default function Search({ words }: { words: string }) {
  useTitle(words);
  return (
    <>
      <Head>
        <meta name="description" content="From next/head" />
      </Head>
      <h1>Search</h1>
    </>
  );
}
