import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const ROOT = new URL('..', import.meta.url);
const SERVED = /^\/(demo|dist)(\/\w[\w.-]*)+$/;
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };

/** Serves demo/ and dist/ on loopback. `pages` maps further paths to `{ body, headers }`. Port 0 takes any free one. */
export function serve({ port = 0, pages = {} } = {}) {
  const server = createServer(async (request, response) => {
    const [path] = request.url.split('?');
    if (path === '/' || path === '/demo') return response.writeHead(302, { location: '/demo/' }).end();

    const file = path.endsWith('/') ? `${path}index.html` : path;
    const body =
      pages[file]?.body ??
      (SERVED.test(file) ? await readFile(new URL(`.${file}`, ROOT)).catch(() => undefined) : undefined);
    if (body === undefined) return response.writeHead(404).end('Not found');
    const type = `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`;
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache', ...pages[file]?.headers }).end(body);
  });

  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      const close = () => server.close().closeAllConnections();
      resolve({ origin: `http://127.0.0.1:${server.address().port}`, close });
    });
  });
}
