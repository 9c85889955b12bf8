// Compiles against react-metatags-hook and against kruin. See test/package/original-types.test.ts.
import { useMetaTags } from 'react-metatags-hook';
import type { LinkTag, MetaTag, MetaTagsConfig } from 'react-metatags-hook';

const metas: MetaTag[] = [{ 'http-equiv': 'refresh', content: '30', 'data-from': 'app' }];
const links: LinkTag[] = [{ rel: 'icon', sizes: '16x16', href: '/a.png' }];

export function usePage(config: MetaTagsConfig) {
  useMetaTags({ ...config, metas, links }, [config]);
  return config.links?.map((link) => link.href?.trim());
}

// @ts-expect-error A content is text.
export const wrong: MetaTag = { content: {} };
