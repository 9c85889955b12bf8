import { organizationSchema, toRouteMeta } from 'kruin/seo';
import type { MetaFunction } from 'react-router';

// No hooks: React Router renders these tags itself.
export const meta: MetaFunction = () =>
  toRouteMeta({
    siteUrl: 'https://shop.example',
    title: 'About | Shop',
    description: 'Who we are.',
    canonical: '/about',
    jsonLd: organizationSchema({ name: 'Shop', url: 'https://shop.example/' }),
  });

export default function About() {
  return <h1>About</h1>;
}
