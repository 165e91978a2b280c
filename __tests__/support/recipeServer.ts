import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { exampleOf } from './examples.js';

/**
 * Gives the way to serve a recipe on loopback, bundled for production, as the global `recipe` of a
 * page that begins with `html`. `more` is added to its code, and `handle` gets all other requests.
 */
export const useRecipeServer = (html) => {
  let server;
  afterEach(() => server.close().closeAllConnections());

  return async (heading, handle = undefined, more = '') => {
    const [script] = buildSync({
      stdin: { contents: exampleOf('recipes', heading) + more, loader: 'ts', resolveDir: '.' },
      bundle: true,
      minify: true,
      conditions: ['production'],
      globalName: 'recipe',
      write: false,
    }).outputFiles;
    const files = {
      '/': [
        'text/html',
        `<link rel="icon" href="data:,">${html}<script src="/recipe.js"></script>`,
      ],
      '/recipe.js': ['text/javascript', script.text],
    };
    server = createServer((request, response) => {
      const [type, body] = files[request.url] ?? [];
      if (body) response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
      else handle(request, response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${server.address().port}/`;
  };
};

export const eventually = async (isSo) => {
  const giveUp = Date.now() + 15_000;
  while (!(await isSo())) {
    if (Date.now() > giveUp) throw Error(`it never came true that ${isSo}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
};
