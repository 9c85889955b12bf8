import { organizationSchema, serializeJsonLd, toNextMetadata } from 'kruin/seo';
import type { Metadata } from 'next';

// A server component has no hooks: Next renders these tags itself.
export const metadata: Metadata = toNextMetadata({
  siteUrl: 'https://shop.example',
  title: 'About | Shop',
  description: 'Who we are.',
  canonical: '/about',
});

const organization = organizationSchema({ name: 'Shop', url: 'https://shop.example/' });

export default function About() {
  return (
    <>
      <h1>About</h1>
      <script
        type="application/ld+json"
        dangerouslySetInnerHTML={{ __html: serializeJsonLd(organization) }}
      />
    </>
  );
}
