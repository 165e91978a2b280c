import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { createServer } from 'vite';
import { app, outputOf } from '../support/app.js';
import { launchChromium } from '../support/browsers.js';

test(
  "through Vite's server, a frame maps to our TypeScript, and a site is in the app",
  { timeout: 180_000 },
  async (t) => {
    // Outside the checkout, so that no map can lead to its files.
    const root = mkdtempSync(join(tmpdir(), 'preactor-'));
    t.after(() => rmSync(root, { recursive: true, force: true }));
    writeFileSync(`${root}/package.json`, '{ "private": true, "type": "module" }');
    const tarball = readdirSync(app).find((file) => file.endsWith('.tgz'));
    outputOf('npm', ['install', '--no-audit', `${app}/${tarball}`], { cwd: root });
    writeFileSync(
      `${root}/index.html`,
      '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>',
    );
    writeFileSync(
      `${root}/main.js`,
      `import { flow, map, store } from 'preactor';
    import { inspect } from 'preactor/inspect';
    const inspector = inspect();
    flow(store(1), map(() => Error().stack)).subscribe();
    window.run = inspector.runs()[0];`,
    );

    const server = await createServer({
      root,
      configFile: false,
      logLevel: 'error',
      // As the docs say. What Vite bundles ahead maps only as far as our JavaScript.
      optimizeDeps: { exclude: ['preactor'] },
      server: { host: '127.0.0.1', port: 0 },
    });
    await server.listen();
    t.after(() => server.close());
    const browser = await launchChromium();
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    const { site, stages } = await (await page.waitForFunction('window.run')).jsonValue();
    assert.match(site, /\/main\.js:4:\d+$/);

    const [, url, line, column] = stages[1].last.split('\n')[2].match(/(http.*):(\d+):(\d+)/);
    const [, mapUrl] = (await (await fetch(url)).text()).match(/sourceMappingURL=(.*)\s*$/);
    const map = new SourceMap(await (await fetch(new URL(mapUrl, url))).json());
    const { originalSource, originalLine } = map.findEntry(line - 1, column - 1);
    assert.match(new URL(originalSource, url).pathname, /preactor\/operators\/map\.ts$/);
    const source = readFileSync(`${root}/node_modules/preactor/operators/map.ts`, 'utf8');
    assert.match(source.split('\n')[originalLine], /f\(value\)/);
    const served = map.payload.sourcesContent[map.payload.sources.indexOf(originalSource)];
    assert.equal(served, source);
  },
);
