import { setTimeout } from 'node:timers/promises';
import { connection } from 'next/server';
import { Suspense } from 'react';
import { Item } from '../item';

async function Late() {
  await connection();
  await setTimeout(700);
  return <Item name="Late" />;
}

export default function Page() {
  return (
    <>
      <Item name="Early" heading="" />
      <Suspense>
        <Late />
      </Suspense>
    </>
  );
}
