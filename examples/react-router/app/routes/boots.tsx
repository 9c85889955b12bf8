import { setTimeout } from 'node:timers/promises';
import { useLink, useMeta, useTitle } from 'kruin';
import { Suspense, use } from 'react';
import { useLoaderData } from 'react-router';

// Stands for a slow service. It is not awaited, so the page streams.
export const loader = () => ({ price: setTimeout(200, '120.00') });

function Price({ price }: { price: Promise<string> }) {
  const amount = use(price);
  useMeta({ property: 'product:price:amount', content: amount });
  return <p>€{amount}</p>;
}

export default function Boots() {
  const { price } = useLoaderData<typeof loader>();
  useTitle('Boots | Shop');
  useMeta({ name: 'description', content: 'Boots for wet & rocky trails.' });
  useLink({ rel: 'canonical', href: 'https://shop.example/boots' });
  return (
    <>
      <h1>Boots</h1>
      <Suspense fallback={<p>Loading the price</p>}>
        <Price price={price} />
      </Suspense>
    </>
  );
}
