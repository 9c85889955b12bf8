import { setTimeout } from 'node:timers/promises';
import { connection } from 'next/server';

export { Hooks as default } from '../hooks';

// So slow that the page hydrates first. Next then sends these tags in the body.
export async function generateMetadata() {
  await connection();
  return setTimeout(1000, { title: 'streamed', description: 'streamed' });
}
