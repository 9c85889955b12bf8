import { toNextMetadata } from 'kruin/seo';
import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Cart } from './cart';

export const metadata: Metadata = toNextMetadata({
  titleTemplate: '%s | Shop',
  defaultTitle: 'Shop',
  description: 'Everything for the outdoors.',
});

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Home</Link> <Link href="/boots">Boots</Link>
        </nav>
        <Cart />
        {children}
      </body>
    </html>
  );
}
