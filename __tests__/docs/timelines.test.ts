/** @jest-environment jsdom */
import { readFileSync } from 'node:fs';
import { blocksOf, pages, runCode, sourceFiles } from '../support/examples.js';
import { recordingOf, rowsOf } from './drawn.js';

const read = (file) => readFileSync(file, 'utf8');
const LOOKS_LIKE_ONE =
  /(^|[\s'`])(-+[\w#([<][^\s']*[-|]|[^\s'`]*[\w)\]>]-*\|(?=$|\s{2}|')|-{3,}\|)/m;
const isDrawn = (text) =>
  LOOKS_LIKE_ONE.test(text.replace(/--[a-z]{3}[\w=-]*|-[a-z]{3}[\w-]*/g, ''));
const hasTests = (code) => /^test\(/m.test(code);

/** The runs of indented lines in a file's doc comments, before any example. */
const commentBlocksOf = (file) =>
  (read(file).match(/\/\*\*\n.*?(@example|\*\/)/gs) ?? []).flatMap((comment) =>
    (comment.match(/(^ \* {5}.*\n)+/gm) ?? []).map((block) => block.replace(/^ \*/gm, '')),
  );

const drawings = [
  ...pages.flatMap((page) =>
    blocksOf(page, 'text')
      .filter(isDrawn)
      .map((block) => [page, block]),
  ),
  ...sourceFiles.flatMap((file) => commentBlocksOf(file).map((block) => [file, block])),
];

afterEach(() => {
  jest.useRealTimers();
});

test.each(drawings)('%s draws what happens:\n%s', async (_, block) => {
  jest.useFakeTimers({ now: 0 });
  const rows = rowsOf(block.trimEnd().split('\n'));
  expect(await recordingOf(rows)).toBe(rows.at(-1)[1].replaceAll(' ', ''));
});

test('there is no timeline that no test runs', () => {
  expect(drawings.length).toBeGreaterThan(100);
  expect(['-a-b-|', 'as in `-a-b-c`', 'x  (ab)|', '---|'].map(isDrawn)).not.toContain(false);
  // Examples with a result are run by examples.test.ts, and those with tests below.
  const rest = [
    ...pages.map((page) =>
      read(page).replace(/^```(\w*)\n(.*?)^```/gms, (_, language, code) =>
        language === 'text' || hasTests(code) ? '' : code,
      ),
    ),
    ...sourceFiles.map((file) =>
      (read(file).match(/^ *(\/\*\*| \*|\/\/).*/gm) ?? [])
        .filter((line) => !/^ \* {5}|\/\/ →/.test(line))
        .join('\n'),
    ),
  ];
  expect(rest.flatMap((text) => text.split('\n')).filter(isDrawn)).toEqual([]);
});

describe.each(pages.filter((page) => blocksOf(page).some(hasTests)))('the tests on %s', (page) => {
  /** Runs them as one file, with its hooks, after `edit` has been made to its text. */
  const runTests = async (edit = (code) => code) => {
    const [tests, before, after] = [[], [], []];
    const modules = {};
    const named = blocksOf(page).find((code) => code.startsWith('// statuses.ts'));
    if (named) modules['./statuses.js'] = runCode(named);
    const code = blocksOf(page)
      .filter((code) => /^(test|afterEach)\(/m.test(code))
      .join('\n');
    const runner = {
      setTimeout: (...args) => setTimeout(...args),
      jest,
      expect,
      test: (_, body) => tests.push(body),
      beforeEach: (f) => before.push(f),
      afterEach: (f) => after.push(f),
    };
    await runCode(edit(code), runner, modules).done;
    for (const body of tests) for (const step of [...before, body, ...after]) await step();
    return tests.length;
  };

  test('pass', async () => {
    expect(await runTests()).toBeGreaterThan(0);
  });

  test('can fail', async () => {
    await expect(runTests((code) => code.replace("toBe('", "toBe('-"))).rejects.toThrow(/toBe/);
  });
});

test('the check for leaks fails a test that leaks', async () => {
  const hooks = [];
  const add = (hook) => hooks.push(hook);
  const check = blocksOf('docs/testing.md').find((code) => code.includes('afterEach'));
  runCode(check, { expect, beforeEach: add, afterEach: add });
  hooks[0]();
  runCode("import { store } from 'preactor'; store(0).subscribe(String);");
  await expect(hooks[1]()).rejects.toThrow(/"store"/);
});
