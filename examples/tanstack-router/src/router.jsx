import {
  createRootRoute,
  createRoute,
  createRouter as createTanStackRouter,
  HeadContent,
  Link,
  Outlet,
  Scripts,
} from '@tanstack/react-router';
import { useLink, useMeta, useTitle, useTitleTemplate } from 'kruin';

function Root() {
  // Where no hook sets a title this gives none, so that the title of a route's `head` shows.
  useTitleTemplate((title) => title && `${title} | Shop`);
  return (
    <html lang="en">
      <head>
        <HeadContent />
      </head>
      <body>
        <nav>
          <Link to="/">Home</Link> <Link to="/boots">Boots</Link> <Link to="/about">About</Link>
        </nav>
        <Outlet />
        <Scripts />
        <script type="module" src="/client.js" />
      </body>
    </html>
  );
}

// These beat the title and description of the root route's `head`.
function Boots() {
  useTitle('Boots');
  useMeta({ name: 'description', content: 'Boots for wet & rocky trails.' });
  useLink({ rel: 'canonical', href: 'https://shop.example/boots' });
  return <h1>Boots</h1>;
}

const root = createRootRoute({
  component: Root,
  head: () => ({
    meta: [
      { charSet: 'utf-8' },
      { name: 'viewport', content: 'width=device-width, initial-scale=1' },
      { title: 'Shop' },
      { name: 'description', content: 'Everything for the outdoors.' },
    ],
  }),
});

const page = (path, options) => createRoute({ getParentRoute: () => root, path, ...options });

const routeTree = root.addChildren([
  page('/', { component: () => <h1>Welcome</h1> }),
  page('/boots', { component: Boots }),
  page('/about', {
    component: () => <h1>About</h1>,
    head: () => ({
      meta: [{ title: 'About | Shop' }, { name: 'description', content: 'Who we are.' }],
      links: [{ rel: 'canonical', href: 'https://shop.example/about' }],
    }),
  }),
]);

export const createRouter = () => createTanStackRouter({ routeTree });
