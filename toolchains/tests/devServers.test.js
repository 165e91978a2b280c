// The inspector as docs/debugging.md sets it up, under each dev server, in a React app with StrictMode.
import react from '@vitejs/plugin-react';
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import * as vite from 'vite';
import webpack from 'webpack';
import WebpackDevServer from 'webpack-dev-server';
import { app, root, tool } from '../support/app.js';
import { launchChromium } from '../support/browsers.js';
import { configureNext, serveNext } from '../support/next.js';

const [VITE_GUARD, RELOADING] = [
  ...readFileSync(`${root}/docs/debugging.md`, 'utf8').matchAll(/```ts\n(.*?)```/gs),
].map(([, code]) => code);
const NODE_GUARD = VITE_GUARD.replace(
  'import.meta.env.DEV',
  `process.env.NODE_ENV !== 'production'`,
);
const COUNTER = readFileSync(new URL('../program/Counter.tsx', import.meta.url), 'utf8');
const lineOf = (mark) => COUNTER.split('\n').findIndex((line) => line.endsWith(`// ${mark}`)) + 1;
const WRITTEN = ['hook', 'source', 'stage', 'effect'].map((mark) => `Counter.tsx:${lineOf(mark)}`);
const FEED = `export const label = 'feed 0';`;

let apps = 0;
const writeApp = (guard, files = {}) => {
  const folder = `${app}/dev-${process.pid}-${++apps}`;
  const all = {
    'index.html':
      '<link rel="icon" href="data:,"><main></main><script type="module" src="/main.tsx"></script>',
    'main.tsx': `import './inspecting';
      import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      import { Counter } from './Counter';
      createRoot(document.querySelector('main')!).render(<StrictMode><Counter /></StrictMode>);`,
    'inspecting.ts': guard,
    'Counter.tsx': COUNTER,
    'feed.ts': FEED,
    ...files,
  };
  for (const [file, text] of Object.entries(all)) {
    mkdirSync(dirname(`${folder}/${file}`), { recursive: true });
    writeFileSync(`${folder}/${file}`, text);
  }
  return folder;
};

const open = async (address, t) => {
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const [said, origins] = [[], new Set()];
  page.on('pageerror', (error) => said.push(error.message));
  page.on('console', (message) => /warn|error/.test(message.type()) && said.push(message.text()));
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto(address, { timeout: 120_000 });
  const shows = (text) =>
    page.waitForFunction(
      (text) => document.querySelector('button')?.textContent.includes(text),
      {},
      text,
    );
  await page.waitForFunction(() => /: [1-9]/.test(document.querySelector('button')?.textContent), {
    timeout: 120_000,
  });
  return { page, said, origins, shows };
};

/** What the panels on the page show of each run. */
const runsOn = (page) =>
  page.$$eval('preactor-inspector', (hosts) =>
    hosts.flatMap((host) =>
      [...host.shadowRoot.querySelectorAll('.run')].map((run) => ({
        isOver: run.matches('.over'),
        sites: [...run.querySelectorAll('summary, .name')].map(
          ({ title }) => title.match(/([\w.]+:\d+):\d+$/)?.[1],
        ),
        heading: run.querySelector('summary').title,
      })),
    ),
  );

/** The sites of the hook, its source and stage, and the effect. */
const sitesOn = async (page) => {
  const runs = await runsOn(page);
  const [hook, inner, effect] = [/^useSource/, /of interval/, /^subject/].map(
    (name) => runs.find(({ heading }) => name.test(heading))?.sites ?? [],
  );
  return [hook[0], inner[1], inner[2], effect[0]];
};

const expectWrittenSites = async ({ page, said, origins }) => {
  for (let i = 0; i < 200 && `${await sitesOn(page)}` !== `${WRITTEN}`; i++) await sleep(50);
  assert.deepEqual(await sitesOn(page), WRITTEN);
  assert.deepEqual(
    (await runsOn(page)).filter(({ isOver }) => isOver),
    [],
    'StrictMode leaves no trace',
  );
  assert.deepEqual(said, []);
  assert.deepEqual(
    [...origins].filter((origin) => origin !== 'null'),
    [new URL(page.url()).origin],
  );
};

const expectServedSites = async ({ page, said }) => {
  await sleep(1000);
  const sites = await sitesOn(page);
  assert.deepEqual(
    [sites.map((site) => site.split(':')[0]), said],
    [Array(4).fill('Counter.tsx'), []],
  );
  assert.notDeepEqual(sites, WRITTEN);
};

const viteConfig = (folder) => ({
  root: folder,
  cacheDir: `${folder}/.vite`,
  configFile: false,
  logLevel: 'error',
  plugins: [react()],
});
const webpackConfig = (folder, more) => ({
  context: folder,
  entry: './main.tsx',
  output: { path: `${folder}/dist` },
  resolve: { extensions: ['.tsx', '.ts', '...'] },
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: tool('esbuild-loader/dist/index.cjs'),
        options: { jsx: 'automatic', tsconfigRaw: {} },
      },
    ],
  },
  infrastructureLogging: { level: 'error' },
  stats: 'errors-only',
  ...more,
});
const LONG = { timeout: 300_000 };

test(
  'under Vite, sites are the written lines, and ten hot reloads leave one panel and no further runs',
  LONG,
  async (t) => {
    const feed = `${RELOADING.replace('(show)', '(() => {})')}${FEED}`;
    const folder = writeApp(VITE_GUARD, { 'feed.ts': feed });
    const server = await vite.createServer({
      ...viteConfig(folder),
      server: { host: '127.0.0.1', port: 0 },
    });
    t.after(() => server.close());
    await server.listen();
    const opened = await open(server.resolvedUrls.local[0], t);
    await expectWrittenSites(opened);

    const { page, shows } = opened;
    const state = async () => {
      await sleep(600);
      const open = (await runsOn(page)).filter(({ isOver }) => !isOver);
      return [
        await page.evaluate('window.isSamePage'),
        (await page.$$('preactor-inspector')).length,
        open.map(({ sites }) => `${sites}`).sort(),
      ];
    };
    await page.evaluate('window.isSamePage = true');
    const before = await state();
    for (let n = 1; n <= 10; n++) {
      const [file, text, word] =
        n % 2 ? ['feed.ts', feed, 'feed'] : ['Counter.tsx', COUNTER, 'version'];
      writeFileSync(`${folder}/${file}`, text.replace(`${word} 0`, `${word} ${n}`));
      await shows(`${word} ${n}`);
      await sleep(100);
    }
    assert.deepEqual(await state(), before);
    assert.deepEqual([before[1], before[2].length], [1, 5]);
  },
);

for (const [devtool, expectSites] of [
  ['source-map', expectWrittenSites],
  ['eval', expectServedSites],
]) {
  test(`under webpack's dev server with ${devtool}, sites are as the docs say`, LONG, async (t) => {
    const folder = writeApp(NODE_GUARD, {
      'public/index.html':
        '<link rel="icon" href="data:,"><main></main><script src="/main.js"></script>',
    });
    const server = new WebpackDevServer(
      { host: '127.0.0.1', port: 0, static: `${folder}/public` },
      webpack(webpackConfig(folder, { mode: 'development', devtool })),
    );
    t.after(() => server.stop());
    await server.start();
    await expectSites(await open(`http://127.0.0.1:${server.server.address().port}/`, t));
  });
}

for (const [args, expectSites] of [
  [['dev'], expectWrittenSites],
  [['dev', '--webpack'], expectServedSites],
]) {
  test(`under next ${args.join(' ')}, sites are as the docs say`, LONG, async (t) => {
    const folder = writeApp('', {
      'instrumentation-client.ts': NODE_GUARD,
      'app/layout.jsx': readFileSync(
        new URL('../program/next/layout.jsx', import.meta.url),
        'utf8',
      ),
      'app/page.jsx': `'use client'; import { Counter } from '../Counter'; export default function Page() { return <Counter />; }`,
    });
    configureNext(folder);
    await expectSites(await open(await serveNext(folder, args, t), t));
  });
}

const builds = {
  Vite: [
    VITE_GUARD,
    async (folder) => {
      process.env.NODE_ENV = 'production';
      await vite.build(viteConfig(folder));
      return `${folder}/dist/assets`;
    },
  ],
  webpack: [
    NODE_GUARD,
    async (folder) => {
      await promisify(webpack)(webpackConfig(folder, { mode: 'production' }));
      return `${folder}/dist`;
    },
  ],
};

for (const [name, [guard, build]] of Object.entries(builds)) {
  test(
    `with the guard, ${name}'s production bundle is as long as with no inspector, and warns nobody`,
    LONG,
    async () => {
      const bundleWith = async (inspecting) => {
        const folder = await build(writeApp(inspecting));
        return readFileSync(
          `${folder}/${readdirSync(folder).find((file) => file.endsWith('.js'))}`,
          'utf8',
        );
      };
      const [guarded, without, unguarded] = [
        await bundleWith(guard),
        await bundleWith('export {};'),
        await bundleWith(guard.replace(/if \(.*?\) /, '')),
      ];
      assert.equal(guarded.length, without.length);
      assert.deepEqual(
        [guarded, unguarded].map((code) => code.includes('cannot be inspected')),
        [false, true],
      );
    },
  );
}
