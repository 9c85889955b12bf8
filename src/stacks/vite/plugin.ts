// An app may import `withHead` in the browser, so nothing here imports Node or Vite.
import type { StaticHead } from '../../dispatcher/static-head';
import { injectHead } from '../../server/merge/inject-head';
import { onBundle } from './bundle';
import type { Bundle, VitePlugin } from './bundle';
import { announcePlugin, detachHead } from './handover';

/** A page that the build prerendered. */
export interface PrerenderedPage {
  /** Within the output folder, such as `boots/index.html`. */
  file: string;
  /** What its hooks said, as `toStatic()` gave it. */
  head: StaticHead;
}

/** Contents by file name. */
type Files = Record<string, string | Uint8Array>;

/** Options of `prerenderHead`. */
export interface PrerenderHeadOptions {
  /** Makes more files for the output folder, such as a sitemap, from all the pages. */
  files?: ((pages: PrerenderedPage[]) => Files | Promise<Files>) | undefined;
}

/** The Vite plugin that merges each prerendered page's head into its file. It goes with `withHead`. */
export const prerenderHead = (options?: PrerenderHeadOptions): VitePlugin[] => [
  onBundle('kruin:prepare', 'pre', (bundle) => {
    announcePlugin();
    definePreloadLists(bundle);
  }),
  onBundle('kruin:merge-heads', 'post', async (bundle, context) => {
    const pages = mergeHeads(bundle, context.environment?.config.base);
    const files = (await options?.files?.(pages)) ?? {};
    for (const [fileName, source] of Object.entries(files)) {
      context.emitFile({ type: 'asset', fileName, source });
    }
  }),
];

/**
 * Prerendering runs the bundle while each `import()` still has a placeholder for its preloads.
 * vite-prerender-plugin 0.5 defines the plain one, but Vite 8.4 adds a hash to the name. Every lazy
 * page would then throw, and React would leave it out of a build that succeeds.
 */
function definePreloadLists(bundle: Bundle): void {
  for (const { code } of Object.values(bundle)) {
    for (const name of code?.match(/__VITE_PRELOAD__\w+/g) ?? []) Reflect.set(globalThis, name, []);
  }
}

/**
 * A static host sends one page's file for the addresses that have none. Preact cannot tell that from
 * a lazy page that has yet to hydrate, unless the file states its path. A relative base, or one on
 * another host, leaves the path unknown.
 */
function withPath(head: StaticHead, file: string, base: string | undefined): StaticHead {
  if (!head.hydration || !base || !/^\/(?!\/)/.test(base)) return head;
  const path = new URL(base + file, 'file:').pathname;
  return { ...head, hydration: { path, ...head.hydration } };
}

function mergeHeads(bundle: Bundle, base: string | undefined): PrerenderedPage[] {
  const pages: PrerenderedPage[] = [];
  for (const [file, asset] of Object.entries(bundle)) {
    const source = file.endsWith('.html') && asset.source;
    const page = typeof source === 'string' && detachHead(source);
    if (!page) continue;
    asset.source = injectHead(page.html, withPath(page.head, file, base));
    pages.push({ file, head: page.head });
  }
  if (pages.length) return pages.sort((a, b) => (a.file < b.file ? -1 : 1));
  throw new Error(
    'kruin: prerenderHead found no prerendered page with a head. Turn prerendering on, with ' +
      "vite-prerender-plugin or Preact's preset, and return withHead(…) from the prerender function.",
  );
}
