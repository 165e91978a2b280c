/** @jest-environment jsdom */
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import * as inspecting from '../../src/inspect.js';
import { blocksOf, exampleOf, runCode } from '../support/examples.js';
import { useFakeTime } from '../support/probe.js';

useFakeTime();
const pass = (ms) => jest.advanceTimersByTimeAsync(ms);

/** Runs a step, after the files that it imports, and gives a way to type into its page. */
const start = (heading, more = {}) => {
  const [shown, signals] = [[], []];
  const search = (query, signal) =>
    new Promise((resolve, reject) => {
      signals.push(signal);
      setTimeout(() => (query === 'bad' ? reject(Error('no')) : resolve([query, 'x'])), 500);
    });
  const page = {
    input: document.createElement('input'),
    button: document.createElement('button'),
    search,
    InputEvent,
    show: (text) => shown.push(text),
  };
  const modules = { ...more };
  modules['./statuses.js'] = runCode(exampleOf('guide', '4. Turn failures into text'), page);
  modules['./page.js'] = runCode(
    exampleOf('guide', '5. Keep the latest in a store'),
    page,
    modules,
  );
  runCode(exampleOf('guide', heading), page, modules);
  const type = async (value, pause) => {
    Object.assign(page.input, { value }).dispatchEvent(new Event('input'));
    await pass(pause);
  };
  return { ...page, shown, signals, type };
};

test.each([
  ['1. Listen', ['s', 'slow', 'bad', 'ok']],
  ['2. Wait for a pause', ['slow', 'bad', 'ok']],
  ['3. Ask the server', ['Sorry: Error: no', 'Found: ok, x']],
  [
    '6. Clean up',
    [
      'Type a name',
      'Searching…',
      'Searching…',
      'Searching…',
      'Sorry: Error: no',
      'Searching…',
      'Found: ok, x',
    ],
  ],
])('step %s shows %j', async (heading, expected) => {
  const { type, shown } = start(heading);
  for (const [text, pause] of Object.entries({ s: 50, slow: 300, bad: 1000, ok: 1000 }))
    await type(text, pause);
  expect(shown).toEqual(expected);
});

test.each(['t', 'bad'])('the outcome for %s never shows under newer text', async (first) => {
  const { type, shown } = start('6. Clean up');
  await type(first, 300);
  for (const text of ['u', 'un', 'unt', 'unti']) await type(text, 150);
  await type('', 1000);
  expect(new Set(shown)).toEqual(new Set(['Type a name', 'Searching…']));
});

test('leaving aborts the request, and hears no more', async () => {
  const { type, button, signals, shown } = start('6. Clean up');
  await type('a', 300);
  button.click();
  await type('b', 1000);
  expect([signals.map(({ aborted }) => aborted), shown.at(-1)]).toEqual([[true], 'Searching…']);
});

test('the last step shows the stages in a panel', async () => {
  const inspector = inspecting.inspect();
  const { type } = start('8. Look inside', {
    'preactor/inspect': { ...inspecting, inspect: () => inspector },
  });
  await type('a', 1000);
  inspector.stop();
  expect(document.querySelector('preactor-inspector').shadowRoot.textContent).toContain(
    'switchMap3"Found: a, x"',
  );
});

test('the surprise of pipe is as it says', () => {
  expect(start('`flow` or `pipe`?').shown).toEqual([true, true, true]);
});

test.each(['statuses', 'page'])('the finished page has the %s of the guide', (name) => {
  const bare = (code) =>
    ts
      .transpile(code.replace(/.*app\.js.*/, ''), { target: 'es2022', module: 'esnext' })
      .replace(/\s/g, '');
  const inGuide = blocksOf('docs/guide.md').find((code) => code.startsWith(`// ${name}.ts`));
  expect(bare(readFileSync(`examples/guide/${name}.js`, 'utf8'))).toBe(
    bare(inGuide.replace(/.*\n/, '')),
  );
});
