// The hooks for Preact and Vue, from the tarball, under Vite: on a server, and then in Chromium.
import prefresh from '@prefresh/vite';
import vue from '@vitejs/plugin-vue';
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { createServer } from 'vite';
import { app, tool } from '../support/app.js';
import { launchChromium } from '../support/browsers.js';

const PREACT = { entry: 'preact.jsx', component: 'Counter.jsx', plugin: prefresh };
const FRAMEWORKS = {
  'Preact 10': { ...PREACT, installed: 'preact10' },
  'Preact 11': { ...PREACT, installed: 'preact' },
  Vue: { entry: 'vue.js', component: 'Counter.vue', plugin: vue },
};

for (const [name, { entry, component, plugin, installed }] of Object.entries(FRAMEWORKS)) {
  test(name, async (t) => {
    const root = `${app}/hooks-${name.replace(' ', '')}`;
    cpSync(new URL('../program/hooks', import.meta.url), root, { recursive: true });
    // An app of its own, in which the library finds this version of the framework.
    cpSync(`${app}/node_modules/preactor`, `${root}/node_modules/preactor`, { recursive: true });
    if (installed) {
      cpSync(tool(installed), `${root}/node_modules/preact`, { recursive: true });
      for (const other of ['preact-render-to-string', '@prefresh'])
        cpSync(tool(other), `${root}/node_modules/${other}`, { recursive: true });
    }
    writeFileSync(`${root}/package.json`, '{ "private": true, "type": "module" }');

    const serve = async (plugins) => {
      const server = await createServer({
        root,
        plugins,
        configFile: false,
        logLevel: 'error',
        oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
        server: { host: '127.0.0.1', port: 0 },
      });
      t.after(() => server.close());
      return server;
    };

    await t.test('renders on a server, and subscribes to nothing there', async () => {
      const server = await serve(installed ? [] : [plugin()]);
      const [{ toHtml }, { count, tally }] = [
        await server.ssrLoadModule(`/${entry}`),
        await server.ssrLoadModule('/state.js'),
      ];
      count.set(9);
      const html = await toHtml();
      assert.match(html, /<button title="0">first: 0,none,none<\/button>/);
      assert.equal(tally.opened, 0);
      writeFileSync(
        `${root}/index.html`,
        `<link rel="icon" href="data:,"><main>${html}</main><script type="module">
          import { inspect } from 'preactor/inspect';
          import * as app from '/${entry}';
          import * as state from '/state.js';
          Object.assign(window, { app, inspector: inspect(), ...state });
        </script>`,
      );
      await server.close();
    });

    const server = await (await serve([plugin()])).listen();
    const browser = await launchChromium();
    t.after(() => browser.close());
    const page = await browser.newPage();
    const said = [];
    page.on('pageerror', (error) => said.push(error.message));
    page.on('console', (message) => /warn|error/.test(message.type()) && said.push(message.text()));
    await page.goto(server.resolvedUrls.local[0], { timeout: 120_000 });
    await page.waitForFunction('window.app');
    const shows = (text) =>
      page.waitForFunction(`document.querySelector('button')?.textContent === '${text}'`);
    const held = () => page.evaluate('[tally.open, inspector.runs().length]');

    await t.test('hydrates after the store has changed', async () => {
      await page.evaluate(
        `window.served = document.querySelector('button'); count.set(5); app.start(served.parentNode)`,
      );
      await shows('first: 5,5,5');
      assert.deepEqual(await page.evaluate('[served.isConnected, served.title]'), [true, '5']);
      await page.click('button');
      await shows('first: 6,6,6');
    });
    const mounted = await held();

    if (!installed)
      await t.test('listens to nothing while KeepAlive has put it away', async () => {
        await page.evaluate('app.show(false).then(() => count.set(7))');
        assert.deepEqual([mounted[0], (await held())[0]], [2, 0]);
        await page.evaluate('app.show(true)');
        await shows('first: 7,7,7');
      });

    await t.test('a hot reload leaves no run behind', async () => {
      await page.evaluate('count.set(1)');
      const code = readFileSync(`${root}/${component}`, 'utf8');
      for (const label of ['second', 'third']) {
        writeFileSync(`${root}/${component}`, code.replace('first', label));
        await shows(`${label}: 1,1,1`);
        await new Promise((resolve) => setTimeout(resolve, 300));
      }
      await page.click('button');
      await shows('third: 2,2,2');
      assert.deepEqual(await held(), mounted);
    });

    await t.test('10,000 mounts leave no run', async () => {
      const opened = await page.evaluate(`(async () => {
        const before = tally.opened;
        for (let i = 0; i < 10_000; i++) {
          app.mountAndUnmount(document.createElement('div'));
          if (i % 100 === 99) await new Promise((resolve) => setTimeout(resolve));
        }
        await new Promise((resolve) => setTimeout(resolve, 300));
        return tally.opened - before;
      })()`);
      assert.deepEqual([opened, await held()], [10_000, mounted]);
    });

    assert.deepEqual(said, []);
  });
}
