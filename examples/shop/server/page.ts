import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isbot } from 'isbot';
import { createDispatcher } from 'kruin';
import { createHeadStream } from 'kruin/node';
import type { Template } from 'kruin/server';
import { renderToPipeableStream } from 'react-dom/server';
import { statusOf } from '../app/routes';
import { createRoot } from './root';

export function sendPage(
  request: IncomingMessage,
  response: ServerResponse,
  { siteUrl, template }: { siteUrl: string; template: Template },
): void {
  const url = request.url!;
  const nonce = randomBytes(16).toString('base64');
  // One dispatcher for each request, so that no page ever gets another's tags.
  const dispatcher = createDispatcher({ nonce });
  // People get the shell at once and late tags in a script. Crawlers may run no script, so they wait.
  const isCrawler = isbot(request.headers['user-agent']);

  const app = renderToPipeableStream(createRoot(dispatcher, siteUrl, url), {
    nonce,
    bootstrapScriptContent: `window.SITE_URL = ${JSON.stringify(siteUrl)}`,
    bootstrapModules: ['/browser.js'],
    onShellReady: isCrawler ? undefined : send,
    onAllReady: isCrawler ? send : undefined,
    onShellError: () => response.writeHead(500).end('Something went wrong.'),
    // A visitor who leaves halfway is no fault.
    onError: (error) => void (response.destroyed || console.error(error)),
  });

  function send(): void {
    if (response.headersSent) return;
    response.writeHead(statusOf(url), {
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Security-Policy': `default-src 'self' ${siteUrl}; script-src 'nonce-${nonce}' 'strict-dynamic'; base-uri 'none'`,
      Vary: 'User-Agent',
    });
    app.pipe(createHeadStream(dispatcher, { template })).pipe(response);
  }
}
