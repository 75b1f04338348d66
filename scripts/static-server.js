import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const ROOT = new URL('..', import.meta.url);
const SERVED = /^\/(demo|dist)(\/\w[\w.-]*)+$/;
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };

/**
 * Serves demo/ and dist/ on loopback. Port 0 takes any free one.
 * `pages` maps further paths to `{ body, headers, status }`, and `onRequest` hears of each path that is asked for.
 */
export function serve({ port = 0, pages = {}, onRequest } = {}) {
  const server = createServer(async (request, response) => {
    const [path] = request.url.split('?');
    onRequest?.(path);
    if (path === '/' || path === '/demo') return response.writeHead(302, { location: '/demo/' }).end();

    const file = path.endsWith('/') ? `${path}index.html` : path;
    const body =
      pages[file]?.body ??
      (SERVED.test(file) ? await readFile(new URL(`.${file}`, ROOT)).catch(() => undefined) : undefined);
    if (body === undefined) return response.writeHead(404).end('Not found');
    const type = `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`;
    const { status = 200, headers } = pages[file] ?? {};
    response.writeHead(status, { 'content-type': type, 'cache-control': 'no-cache', ...headers }).end(body);
  });

  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      const close = () => server.close().closeAllConnections();
      resolve({ origin: `http://127.0.0.1:${server.address().port}`, close });
    });
  });
}
