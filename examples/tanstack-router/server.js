import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { render } from './dist/render/render.js';

const { HOST = '127.0.0.1', PORT = 3000 } = process.env;
const origin = `http://${HOST}:${PORT}`;
const client = readFileSync(new URL('dist/client/client.js', import.meta.url));

async function respond({ url, headers }) {
  return url === '/client.js'
    ? new Response(client, { headers: { 'Content-Type': 'text/javascript' } })
    : render(new Request(origin + url, { headers }));
}

createServer(async (request, response) => {
  try {
    const { status, headers, body } = await respond(request);
    await pipeline(body ?? [], response.writeHead(status, [...headers].flat()));
  } catch (error) {
    console.error(error);
    response.destroy();
  }
}).listen(PORT, HOST, () => console.log(origin));
