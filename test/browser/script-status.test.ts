import { until } from '../support/browsers';
import { withChromium } from '../support/chromium';
import { bundle, frameworks, heldBack, load, withSite } from '../support/site';

const openPage = withChromium();
const site = withSite();
const TEMPLATE = '<!doctype html><script src="/app.js"></script><div id="root"></div>';

const untilShown = (page, statuses) =>
  until(page, `[...root.children].map((output) => output.value).join() === '${statuses}'`);

test.each(frameworks)(
  '%s: useScriptStatus hydrates, learns what is over, and follows a retry for every user',
  async (framework) => {
    const user = (name) => ({ statusOf: { src: `/${name}.js` } });
    const inputs = { map: user('map'), chat: user('chat') };
    site.routes = {
      '/': load(framework, 'server.jsx').renderInputs(inputs, TEMPLATE),
      '/app.js': bundle(framework, 'playground.jsx', 'browser'),
      '/map.js': 'log.push("map")',
    };
    const page = await openPage();
    await page.goto(site.url);
    await untilShown(page, 'loading,loading');
    await page.evaluate((given) => hydrate(given), inputs);
    await untilShown(page, 'ready,error');

    const chat = (site.routes['/chat.js'] = heldBack('log.push("chat")'));
    await page.evaluate((given) => show(given), { ...inputs, lateChat: user('chat') });
    await untilShown(page, 'ready,loading,loading');
    chat.release();
    await untilShown(page, 'ready,ready,ready');
    expect(await page.evaluate('log')).toEqual(['map', 'chat']);
    expect(page.problems).toEqual([expect.stringContaining('404')]);
  },
);
