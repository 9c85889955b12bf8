import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Eta } from 'eta';
import { createDispatcher, HoofdProvider } from 'kruin/preact';
import { renderToString } from 'preact-render-to-string';
import { App } from './app.jsx';
import { notes } from './notes.js';

export function createHandler({ root, dist }) {
  const eta = new Eta({ views: root, cache: true, autoTrim: false });
  const script = readFileSync(join(dist, 'browser.js'));
  const style = readFileSync(join(root, 'style.css'));

  function renderPage(path) {
    const dispatcher = createDispatcher();
    const appHtml = renderToString(
      <HoofdProvider value={dispatcher}>
        <App path={path} />
      </HoofdProvider>,
    );
    return eta.render('page', { head: dispatcher.toStatic(), appHtml });
  }

  return (request, response) => {
    const send = (status, type, body) =>
      response.writeHead(status, { 'Content-Type': type }).end(body);
    const [path] = request.url.split('?');
    if (path === '/browser.js') return send(200, 'text/javascript', script);
    if (path === '/style.css') return send(200, 'text/css', style);
    const exists = path === '/' || notes.some((note) => note.path === path);
    send(exists ? 200 : 404, 'text/html; charset=utf-8', renderPage(path));
  };
}
