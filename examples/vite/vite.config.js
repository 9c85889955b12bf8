import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { sitemapEntry } from 'kruin/seo';
import { prerenderHead } from 'kruin/vite';
import { SitemapStream, streamToPromise } from 'sitemap';
import { defineConfig } from 'vite';
import { vitePrerenderPlugin } from 'vite-prerender-plugin';

function toSitemap(pages) {
  const entries = pages.flatMap(({ head }) => sitemapEntry(head) ?? []);
  return streamToPromise(Readable.from(entries).pipe(new SitemapStream()));
}

export default defineConfig({
  plugins: [
    vitePrerenderPlugin({
      renderTarget: '#root',
      prerenderScript: fileURLToPath(new URL('src/prerender.jsx', import.meta.url)),
      additionalPrerenderRoutes: ['/404'],
      previewMiddlewareFallback: '/404',
    }),
    prerenderHead({ files: async (pages) => ({ 'sitemap.xml': await toSitemap(pages) }) }),
  ],
});
