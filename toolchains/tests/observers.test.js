import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { browsers, bundleOf } from '../support/pages.js';

const program = bundleOf('observers');
const SCRIPT = `import('/program.js').then(({ observers }) => observers()).catch(String)`;

for (const [name, run] of Object.entries(browsers)) {
  test(
    `${name} gives the entries of its three observers, by their options, until they are left`,
    { timeout: 180_000 },
    async (t) => {
      const server = createServer(({ url }, response) => {
        const [type, body] =
          url === '/program.js' ? ['javascript', program] : ['html', '<!doctype html><body>'];
        response.writeHead(200, { 'content-type': `text/${type}` }).end(body);
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      t.after(() => server.close().closeAllConnections());
      assert.deepEqual(await run(SCRIPT, `http://127.0.0.1:${server.address().port}/`, t), {
        sizes: [120, 140],
        views: [true, false],
        changes: ['a', 'b'],
      });
    },
  );
}
