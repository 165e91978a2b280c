import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { browsers, bundleOf } from '../support/pages.js';

const program = bundleOf('streams');

/** Serves the program and the bodies that it fetches. `closed` names the open ones that were left. */
const serve = async (t) => {
  const closed = [];
  const server = createServer(({ url }, response) => {
    if (url === '/program.js')
      return response.writeHead(200, { 'content-type': 'text/javascript' }).end(program);
    if (url === '/closed') return void sleep(1500).then(() => response.end(`${closed.sort()}`));
    // With neither, a browser may hold the first bytes back, or read on after a cancel.
    const type = url === '/' ? 'text/html' : 'application/x-ndjson';
    response.writeHead(200, {
      'content-type': type,
      'x-content-type-options': 'nosniff',
      connection: 'close',
    });
    response.write('a\nb\nc');
    if (url.startsWith('/open/')) response.on('close', () => closed.push(url.slice(6)));
    else if (url === '/dropped') setTimeout(() => response.socket.resetAndDestroy(), 500);
    else response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
};

const SCRIPT = `import('/program.js').then(async ({ streams, sites }) =>
  ({ ...(await streams()), sites: sites(), closed: await (await fetch('/closed')).text() })).catch(String)`;

for (const [name, run] of Object.entries(browsers)) {
  test(
    `${name} pipes a response through operators, leaves it in each way, and gives sites`,
    { timeout: 180_000 },
    async (t) => {
      assert.deepEqual(await run(SCRIPT, await serve(t), t), {
        compressed: '<a><b><c>',
        stop: ['a'],
        cancel: ['a', 'cancelled'],
        failure: ['a', 'refused'],
        dropped: ['a', 'b', 'a failure'],
        abort: ['a', 'aborted'],
        // Firefox keeps the connection of a body that is cancelled after a read, a plain one too.
        closed: name === 'Firefox' ? '' : 'cancel,failure,plain,stop',
        sites: [0, 1, 2, 3],
      });
    },
  );
}
