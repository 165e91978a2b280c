// Runs `preactor/testing` under each runner, set up as the docs' table says.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { app, env, outputOf, root, tool } from '../support/app.js';

const folder = `${app}/testing`;
mkdirSync(folder);
const setups = Object.fromEntries(
  [
    ...readFileSync(`${root}/docs/testing.md`, 'utf8').matchAll(
      /^\| `?(.*?)`? \| `(.*)` \| `(.*)` \|$/gm,
    ),
  ].map(([, runner, ...setup]) => [runner, setup]),
);

const checks = ([turnOn, advance], hasDom) => `
  test('timelines', async () => {
    assert.equal(typeof document, '${hasDom ? 'object' : 'undefined'}');
    const { debounce, flow, mapAsync, mapLatest, of } = preactor;
    await assert.rejects(timelines({ advance: (ms) => (${advance})(ms) }).record(of(1)), /fake timers/);

    ${turnOn.replace('const ', '')};
    const { source, record } = timelines({ advance: ${advance}, ms: 100 });
    const search = (query) => new Promise((resolve) => setTimeout(resolve, 100, query.toUpperCase()));
    assert.equal(await record(flow(source('-a-b-----c-|'), debounce(300), mapLatest(search))), '-------B----(C|)');

    const slow = async (value) => {
      for (let i = 0; i < 3000; i++) await (i % 100 ? null : new Promise((go) => (i % 200 ? queueMicrotask : process.nextTick)(go)));
      return value;
    };
    assert.equal(await record(flow(source('a-b|'), mapAsync(slow))), 'a-b|');
    done();
  });`;

const IMPORTS = `import assert from 'node:assert/strict';
  import * as preactor from 'preactor';
  import { timelines } from 'preactor/testing';`;
const JSDOM = `import { JSDOM } from 'jsdom';
  globalThis.window = new JSDOM().window;
  globalThis.document = window.document;`;

/** Each gives the text of a test file around `body`, its name, and the arguments of Node that run it. */
const runners = {
  Jest: (body, hasDom) => [
    `const assert = require('node:assert/strict'), preactor = require('preactor');
    const { timelines } = require('preactor/testing'), done = () => jest.useRealTimers();
    // Jest says that the timers are real, too.
    console.warn = () => {}; ${body}`,
    'jest.test.cjs',
    [
      `${root}/node_modules/jest/bin/jest.js`,
      '--config',
      JSON.stringify({
        rootDir: folder,
        testMatch: ['**/jest.test.cjs'],
        transform: {},
        testEnvironment: hasDom ? 'jsdom' : 'node',
      }),
    ],
  ],
  Vitest: (body, hasDom) => [
    `${IMPORTS} import { test, vi } from 'vitest'; const done = () => vi.useRealTimers(); ${body}`,
    'vitest.test.js',
    [
      tool('vitest/vitest.mjs'),
      'run',
      '--root',
      folder,
      '--environment',
      hasDom ? 'jsdom' : 'node',
      'vitest.test.js',
    ],
  ],
  'node:test': (body, hasDom) => [
    `${IMPORTS} import { mock, test } from 'node:test'; ${hasDom ? JSDOM : ''} const done = () => mock.timers.reset(); ${body}`,
    'node.js',
    ['node.js'],
  ],
  '@sinonjs/fake-timers': (body, hasDom) => [
    `${IMPORTS} import FakeTimers from '@sinonjs/fake-timers'; ${hasDom ? JSDOM : ''}
    let clock = FakeTimers.createClock();
    clock.tickAsync = clock.tick;
    const done = () => clock.uninstall(), test = (_, body) => body(); await ${body}`,
    'sinon.js',
    ['sinon.js'],
  ],
};

for (const [runner, prepare] of Object.entries(runners)) {
  for (const hasDom of [false, true]) {
    test(`timelines work under ${runner}, ${hasDom ? 'with jsdom' : 'in Node'}`, () => {
      const run = (body) => {
        const [text, file, args] = prepare(body, hasDom);
        writeFileSync(`${folder}/${file}`, text);
        // Or `node:test` would take itself for a child of this run.
        outputOf(process.execPath, args, {
          cwd: folder,
          env: { ...env, NODE_TEST_CONTEXT: undefined },
        });
      };
      const body = checks(setups[runner], hasDom).trim();
      run(body);
      assert.throws(() => run(body.replace("'a-b|');", "'ab|');")), /ab\|/);
    });
  }
}
