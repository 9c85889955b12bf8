import { HeadProvider } from 'kruin/next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { SiteHead } from './site-head';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <HeadProvider nonce="fixed">
          <SiteHead />
          <Link href="/">Home</Link> <Link href="/boots">Boots</Link>
          {children}
        </HeadProvider>
      </body>
    </html>
  );
}
