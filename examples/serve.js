// Serves the playground and the guide's page on loopback. PORT picks the port; 0 takes any that is free.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const root = new URL('..', import.meta.url);
const FOLDERS = [
  'examples/playground',
  'examples/guide',
  'docs',
  'dist',
  'src',
  'operators',
  'reducers',
];
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
};
const SEARCH_MS = 500;

const quit = (message) => {
  console.error(message);
  process.exit(1);
};

if (!existsSync(new URL('dist', root))) quit('The package is not built. Run `npm run build`.');

const namesIn = (folder) => readdirSync(new URL(folder, root), { recursive: true });
const files = new Set(
  FOLDERS.flatMap((folder) =>
    namesIn(folder)
      .filter(extname)
      .map((name) => `/${folder}/${name.replaceAll('\\', '/')}`),
  ),
);
const operators = namesIn('operators')
  .map((file) => file.replace('.ts', ''))
  .filter((name) => name !== 'index');

const search = (query, response) => {
  if (query === 'fail') return response.writeHead(500).end('the server has failed');
  const found = operators.filter((name) => name.toLowerCase().includes(query.toLowerCase()));
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(found));
};

const server = createServer((request, response) => {
  const [path, query] = request.url.split('?');
  if (path === '/') return response.writeHead(302, { location: '/examples/playground/' }).end();
  if (path === '/search') {
    return setTimeout(search, SEARCH_MS, new URLSearchParams(query).get('q') ?? '', response);
  }
  const file = path.endsWith('/') ? `${path}index.html` : path;
  const place = files.has(file) && new URL(`.${file}`, root);
  // A build may have taken it away since.
  if (!place || !existsSync(place)) return response.writeHead(404).end('Not found');
  response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain; charset=utf-8' });
  response.end(readFileSync(place));
});

server.on('error', (error) => quit(`Cannot serve: ${error.message}. Set PORT to another port.`));
server.listen(Number(process.env.PORT ?? 9966), '127.0.0.1', () => {
  const address = `http://127.0.0.1:${server.address().port}/`;
  console.log(
    `The playground is at ${address}\nThe guide's page is at ${address}examples/guide/\nCtrl+C stops them.`,
  );
});
