import { HeadProvider } from 'kruin/next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Cart } from './cart';
import { SiteHead } from './site-head';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <HeadProvider>
          <SiteHead />
          <nav>
            <Link href="/">Home</Link> <Link href="/boots">Boots</Link>{' '}
            <Link href="/about">About</Link>
          </nav>
          {children}
          <Cart />
        </HeadProvider>
      </body>
    </html>
  );
}
