import { productSchema, serializeJsonLd, toNextMetadata } from 'kruin/seo';
import type { Metadata } from 'next';

export const metadata: Metadata = toNextMetadata({
  siteUrl: 'https://shop.example',
  title: 'Boots',
  description: 'Boots for wet & rocky trails.',
  canonical: '/boots',
});

const product = productSchema({ name: 'Boots', offers: { price: 120, priceCurrency: 'EUR' } });

export default function Boots() {
  return (
    <>
      <h1>Boots</h1>
      <script
        type="application/ld+json"
        dangerouslySetInnerHTML={{ __html: serializeJsonLd(product) }}
      />
    </>
  );
}
