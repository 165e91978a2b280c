import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import * as root from '../../src/index.js';
import { runCode } from '../support/examples.js';
import { boom, END, record, useFakeTime } from '../support/probe.js';

useFakeTime();

const named = Object.fromEntries(Object.entries(root).filter(([name]) => name !== 'default'));
const [, section] = readFileSync('docs/from-rxjs.md', 'utf8').split(
  /^## (?:Short expressions|None)$/m,
);
const rows = section
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) =>
    line
      .slice(2, -2)
      .split(' | ')
      .map((cell) => cell.replace(/[`\\]/g, '')),
  );

test.each(rows)('the expression for %s gives what the page says', async (_, expression, gives) => {
  const { made } = runCode(`export const made = ${expression};`, {
    ...named,
    source: root.of(1, 2),
    error: boom,
    assert,
  });
  const { seen } = record(made);
  await jest.runAllTimersAsync();
  const shown = seen.map((what) =>
    what === END ? '|' : what.failure ? '#' : JSON.stringify(what),
  );
  expect(shown.join(' ') || 'nothing').toBe(gives);
});
