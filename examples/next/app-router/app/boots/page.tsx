'use client';

import { useJsonLd, useSeo } from 'kruin';
import { productSchema } from 'kruin/seo';

export default function Boots() {
  useSeo({
    siteUrl: 'https://shop.example',
    title: 'Boots',
    description: 'Boots for wet & rocky trails.',
    canonical: '/boots',
  });
  useJsonLd(productSchema({ name: 'Boots', offers: { price: 120, priceCurrency: 'EUR' } }));
  return <h1>Boots</h1>;
}
