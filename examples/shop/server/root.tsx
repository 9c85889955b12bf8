import { HoofdProvider } from 'kruin';
import type { Dispatcher } from 'kruin';
import { StaticRouter } from 'react-router';
import { App } from '../app/app';
import { createWorkshop } from '../app/workshop';

/** The shop at one address, for one render on the server. */
export const createRoot = (dispatcher: Dispatcher, siteUrl: string, url: string) => (
  <HoofdProvider value={dispatcher}>
    <StaticRouter location={url}>
      <App siteUrl={siteUrl} workshop={createWorkshop()} />
    </StaticRouter>
  </HoofdProvider>
);
