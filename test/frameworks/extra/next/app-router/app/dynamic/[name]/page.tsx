import { setTimeout } from 'node:timers/promises';
import { connection } from 'next/server';
import { notFound } from 'next/navigation';
import { Item } from '../../item';

// It waits, so that concurrent requests render in turns.
export default async function Page({ params }: { params: Promise<{ name: string }> }) {
  await connection();
  const { name } = await params;
  await setTimeout(50);
  if (name === 'missing') notFound();
  return <Item name={name} />;
}
