import { SeoProvider } from 'kruin';
import { useRoutes } from 'react-router';
import { SHOP_NAME } from './catalogue';
import { routes } from './routes';
import { WorkshopContext } from './workshop';
import type { Workshop } from './workshop';

export function App({ siteUrl, workshop }: { siteUrl: string; workshop: Workshop }) {
  const page = useRoutes(routes);
  return (
    <SeoProvider
      value={{
        siteUrl,
        titleTemplate: `%s | ${SHOP_NAME}`,
        openGraph: { siteName: SHOP_NAME },
        icons: { url: '/icon.svg', type: 'image/svg+xml' },
        themeColor: '#fbf7f0',
      }}
    >
      <WorkshopContext value={workshop}>{page}</WorkshopContext>
    </SeoProvider>
  );
}
