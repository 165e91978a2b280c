import { transformSync } from 'esbuild';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { app, env, root, tool } from '../support/app.js';

const [, CHECK] = readFileSync(`${root}/docs/testing.md`, 'utf8').match(
  /## A check for leaks.*?```ts\n(.*?)```/s,
);
const TESTS = readFileSync(new URL('../program/leaks.js', import.meta.url), 'utf8');

/** Each gives its files, and the arguments of Node that run them and report as JSON. */
const runners = {
  Jest: [
    {
      'package.json': JSON.stringify({
        jest: { transform: {}, testEnvironment: 'jsdom', setupFilesAfterEnv: ['./setup.js'] },
      }),
      'setup.js': transformSync(CHECK, { loader: 'ts', format: 'cjs' }).code,
      'leaks.test.js': transformSync(TESTS, { format: 'cjs' }).code,
    },
    [tool('jest/bin/jest.js'), '--json'],
  ],
  Vitest: [
    {
      'vitest.config.js': `export default { test: { globals: true, environment: 'jsdom', setupFiles: ['./setup.ts'] } };`,
      'setup.ts': CHECK.replaceAll('jest.', 'vi.'),
      'leaks.test.js': TESTS,
    },
    [tool('vitest/vitest.mjs'), 'run', '--reporter=json', '--reporter=default'],
  ],
};

for (const [name, [files, args]] of Object.entries(runners)) {
  test(`under ${name}, the check for leaks fails a component that leaks, with its line, and no other`, () => {
    const cwd = `${app}/leaks-${name}`;
    mkdirSync(cwd, { recursive: true });
    for (const [file, text] of Object.entries(files)) writeFileSync(`${cwd}/${file}`, text);
    const { stderr } = spawnSync(process.execPath, [...args, '--outputFile=outcome.json'], {
      cwd,
      env,
      encoding: 'utf8',
    });
    const [{ assertionResults }] = JSON.parse(
      readFileSync(`${cwd}/outcome.json`, 'utf8'),
    ).testResults;
    assert.equal(assertionResults.length, 12, stderr);
    for (const { title, status, failureMessages } of assertionResults) {
      assert.equal(
        status,
        title.startsWith('leaks') ? 'failed' : 'passed',
        `${title}\n${failureMessages}`,
      );
    }
    assert.match(stderr, /"site": ".*leaks\.test\.js:\d+/);
  });
}
