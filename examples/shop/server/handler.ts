import { readFileSync } from 'node:fs';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { robotsTxt } from 'kruin/seo';
import { createTemplate } from 'kruin/server';
import { readFiles } from './files';
import { sendPage } from './page';
import { sitemapXml } from './sitemap';

interface Options {
  /** The shop's public origin. It never comes from a request, whose Host header anyone can set. */
  siteUrl: string;
  indexHtml: string;
  /** Where the static files are. */
  folders: string[];
}

export function createHandler({ siteUrl, indexHtml, folders }: Options): RequestListener {
  const template = createTemplate(readFileSync(indexHtml, 'utf8'));
  const files = readFiles(folders);
  let sitemap: Buffer | undefined;

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (type: string, body: string | Buffer): void =>
      void response.writeHead(200, { 'Content-Type': type }).end(body);
    const [path] = request.url!.split('?');
    const file = files.get(path);

    if (file) {
      send(file.type, file.body);
    } else if (path === '/robots.txt') {
      send('text/plain', robotsTxt({ sitemap: `${siteUrl}/sitemap.xml` }));
    } else if (path === '/sitemap.xml') {
      send('application/xml', (sitemap ??= await sitemapXml(siteUrl)));
    } else {
      sendPage(request, response, { siteUrl, template });
    }
  }

  return (request, response) =>
    respond(request, response).catch((error) => {
      console.error(error);
      response.writeHead(500).end('Something went wrong.');
    });
}
