// The build calls this for `/`, and then for each link that it returns.
import { withHead } from 'kruin/vite';
import { prerender as renderToStream } from 'react-dom/static.edge';
import { parseLinks } from 'vite-prerender-plugin/parse';
import { Router } from 'wouter';
import { App } from './app';

export async function prerender({ url }) {
  // Unlike renderToString, this waits for lazy pages.
  const { prelude } = await renderToStream(
    <Router ssrPath={url}>
      <App />
    </Router>,
  );
  const html = await new Response(prelude).text();
  return withHead({ html, links: parseLinks(html) });
}
