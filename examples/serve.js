// Serves the site on loopback, and builds it first if need be. PORT picks the port; 0 takes any that is free.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { root } from '../scripts/entries.js';

const SITE = `${root}site/dist`;
const SOURCES =
  'README.md package.json docs src operators reducers examples/playground examples/guide examples/board/README.md site/cost site/parts site/home.md site/.vitepress/config.js site/.vitepress/theme'.split(
    ' ',
  );
// Each build of the package writes these anew.
const GENERATED = /playground\/(sizes|inspect)\.js$/;
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript; charset=utf-8',
  '.tgz': 'application/gzip',
  '.wasm': 'application/wasm',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

const quit = (message) => {
  console.error(message);
  process.exit(1);
};

const statOf = (path) => statSync(path, { throwIfNoEntry: false });

const filesIn = (path) =>
  statOf(path)?.isDirectory()
    ? readdirSync(path).flatMap((name) => filesIn(`${path}/${name}`))
    : [path];

const builtAt = statOf(`${SITE}/index.html`)?.mtimeMs ?? 0;
const isNewer = (file) => !GENERATED.test(file) && statOf(file)?.mtimeMs > builtAt;
if (SOURCES.flatMap((path) => filesIn(root + path)).some(isNewer)) {
  console.error('Building the site, which takes a minute or so…');
  const { status } = spawnSync('npm run site', { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) quit('Cannot serve the site, since its build has failed.');
}

const files = new Map(filesIn(SITE).map((file) => [file.slice(SITE.length), readFileSync(file)]));

const server = createServer((request, response) => {
  const [path] = request.url.split('?');
  const fileAt = (path) => path.replace(/\/$/, '/index.html');
  const file = fileAt(path);
  if (files.has(file)) {
    response.writeHead(200, {
      'content-type': TYPES[extname(file)] ?? 'text/plain; charset=utf-8',
    });
    return response.end(files.get(file));
  }

  // An address without its last slash or its ending, or that of a page's Markdown.
  const location = [`${path}/`, `${path.replace(/\.md$/, '')}.html`].find((other) =>
    files.has(fileAt(other)),
  );
  if (location) return response.writeHead(302, { location }).end();
  response.writeHead(404, { 'content-type': TYPES['.html'] });
  response.end(
    '<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><title>Not found</title><p style="font: 1.1rem system-ui; margin: 3rem">There is no such page. Try <a href="/">the first one</a>, <a href="/docs/guide.html">the guide</a> or <a href="/reference/">the list of exports</a>.',
  );
});

server.on('error', (error) => quit(`Cannot serve: ${error.message}. Set PORT to another port.`));
server.listen(Number(process.env.PORT ?? 9966), '127.0.0.1', () => {
  const address = `http://127.0.0.1:${server.address().port}/`;
  console.log(
    `The site is at ${address}\nThe playground is at ${address}examples/playground/\nThe guide's page is at ${address}examples/guide/\nCtrl+C stops them.`,
  );
});
