import { lazy } from 'react';
import { matchRoutes } from 'react-router';
import type { RouteObject } from 'react-router';
import { pathOf, products } from './catalogue';
import { LANGUAGES, localize } from './language';
import { Layout } from './layout';
import { BagPage } from './pages/bag';
import { HomePage } from './pages/home';
import { NotFoundPage } from './pages/not-found';
import { ProductPage } from './pages/product';

// Its code comes in a file of its own. The server's tags for it stay until that file has arrived.
const CarePage = lazy(() => import('./pages/care'));

const pages = [
  { path: '/', element: <HomePage /> },
  { path: '/care', element: <CarePage /> },
  { path: '/bag', element: <BagPage /> },
  ...products.map((product) => ({
    path: pathOf(product),
    element: <ProductPage key={product.slug} product={product} />,
  })),
];

export const routes: RouteObject[] = LANGUAGES.map((language) => ({
  element: <Layout />,
  children: [...pages, { path: '/*', element: <NotFoundPage />, handle: { status: 404 } }].map(
    (page) => ({ ...page, path: localize(page.path, language), caseSensitive: true }),
  ),
}));

export const allPaths = LANGUAGES.flatMap((language) =>
  pages.map(({ path }) => localize(path, language)),
);

export const statusOf = (url: string): number =>
  matchRoutes(routes, url)?.at(-1)?.route.handle?.status ?? 200;
