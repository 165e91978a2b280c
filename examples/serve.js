// Serves the playground on loopback. PORT picks the port; 0 takes any that is free.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const root = new URL('..', import.meta.url);
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
const PAGE = '/examples/playground/';
const SCRIPT = '/dist/preactor.min.js';
const files = [SCRIPT, ...readdirSync(new URL(`.${PAGE}`, root)).map((file) => PAGE + file)];

const quit = (message) => {
  console.error(message);
  process.exit(1);
};

if (!existsSync(new URL(`.${SCRIPT}`, root)))
  quit('The package is not built. Run `npm run build`.');

const server = createServer((request, response) => {
  const [path] = request.url.split('?');
  const file = path === PAGE ? `${PAGE}index.html` : path;
  if (path === '/') return response.writeHead(302, { location: PAGE }).end();
  if (!files.includes(file)) return response.writeHead(404).end('Not found');
  response.writeHead(200, { 'content-type': `${TYPES[extname(file)]}; charset=utf-8` });
  response.end(readFileSync(new URL(`.${file}`, root)));
});

server.on('error', (error) => quit(`Cannot serve: ${error.message}. Set PORT to another port.`));
server.listen(Number(process.env.PORT ?? 9966), '127.0.0.1', () =>
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/ (Ctrl+C stops it).`),
);
