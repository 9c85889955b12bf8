// The tags for search engines and browsers.
import type { LinkInput, MetaInput } from '../../input/types';
import { toMetas } from './metas';
import type { Page } from '../config/read-config';

export function pageMetas(page: Page): MetaInput[] {
  const { keywords, appleWebApp: app, verification } = page;
  const capable = app?.capable === false ? [] : app?.capable && 'yes';
  return [
    ...toMetas('name', {
      viewport: page.viewport,
      description: page.description,
      keywords: keywords?.length ? keywords.join(', ') : keywords,
      author: page.authors?.flatMap(({ name }) => name ?? []),
      creator: page.creator,
      publisher: page.publisher,
      category: page.category,
      referrer: page.referrer,
      'color-scheme': page.colorScheme,
      'format-detection': page.formatDetection,
      'mobile-web-app-capable': capable,
      'apple-mobile-web-app-capable': capable,
      'apple-mobile-web-app-title': app?.title,
      'apple-mobile-web-app-status-bar-style': app?.statusBarStyle,
      'google-site-verification': verification?.google,
      'msvalidate.01': verification?.bing,
      'yandex-verification': verification?.yandex,
      y_key: verification?.yahoo,
      me: verification?.me,
    }),
    ...(verification?.other ?? []).flatMap(({ name, contents }) =>
      toMetas('name', { [name]: contents }),
    ),
    ...(page.themeColor ?? []).map(({ color, ...rest }) => ({
      name: 'theme-color',
      content: color,
      ...rest,
    })),
  ];
}

const toLinks = (rel: string, items: { url?: string | undefined }[] = []): LinkInput[] =>
  items.flatMap(({ url, ...details }) => (url ? [{ rel, href: url, ...details }] : []));

export const pageLinks = ({ alternates, icons, ...page }: Page): LinkInput[] => [
  ...toLinks('canonical', [{ url: page.canonical }]),
  ...toLinks('alternate', alternates?.languages),
  ...toLinks('alternate', alternates?.media),
  ...toLinks('alternate', alternates?.types),
  ...toLinks(
    'author',
    page.authors?.map(({ url }) => ({ url })),
  ),
  ...toLinks('manifest', [{ url: page.manifest }]),
  ...toLinks('shortcut icon', icons?.shortcut),
  ...toLinks('icon', icons?.icon),
  ...toLinks('apple-touch-icon', icons?.apple),
  ...toLinks('icon', icons?.other),
  ...toLinks('apple-touch-startup-image', page.appleWebApp?.startupImage),
];
