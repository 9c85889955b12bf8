import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Shop', description: 'Everything for the outdoors.' };

export default function Home() {
  return <h1>Welcome</h1>;
}
