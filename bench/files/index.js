import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { figure, inOwnProcess, table } from '../support.js';
import { readers } from './readers.js';

const ROUNDS = 11;
const LINES_IN_A_BLOCK = 10_000;

/** A megabyte of lines that are 100 bytes long. */
const block = Array.from({ length: LINES_IN_A_BLOCK }, (_, i) =>
  `2026-01-01T00:00:00Z GET /items/${i} ${i % 50 ? 200 : 500} `.padEnd(99, '-').concat('\n'),
).join('');

/** Writes a log of that size, and gives `use` the way to run a reader on it. */
const withLog = (megabytes, use) => {
  const folder = mkdtempSync(join(tmpdir(), 'preactor-'));
  const path = join(folder, 'log');
  try {
    for (let i = 0; i < megabytes; i++) appendFileSync(path, block);
    return use((reader, pace, copies) => {
      const args = [reader, path, pace, ...(copies ? [copies] : [])];
      const result = inOwnProcess(new URL('trial.js', import.meta.url), args);
      if (result.lines !== megabytes * LINES_IN_A_BLOCK * (copies ?? 1))
        throw Error(`${reader} counted ${result.lines} lines`);
      return result;
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
};

export const fileMemoryTable = () =>
  table(
    ['log', 'peak resident MB', 'seconds'],
    [[100], [1000], [100, 10]].map(([megabytes, copies]) => {
      const { peakBytes, ms } = withLog(megabytes, (run) => run('preactor', 'slow', copies));
      const title = `${figure(megabytes)} MB${copies ? `, ${copies} times through \`concatMap\`` : ''}`;
      return [title, figure(peakBytes / 1e6), figure(ms / 1000, 1)];
    }),
  );

export const fileSpeedTable = () =>
  withLog(100, (run) => {
    const names = Object.keys(readers);
    const rounds = Array.from({ length: ROUNDS }, () => names.map((name) => run(name, 'fast')));
    const totalOf = (i, key) => rounds.reduce((sum, round) => sum + round[i][key], 0);
    const rates = names.map((_, i) => (totalOf(i, 'lines') / totalOf(i, 'ms')) * 1000);
    return table(
      ['reader', 'million lines a second', 'our speed against it'],
      names.map((name, i) => [
        name,
        figure(rates[i] / 1e6, 2),
        i ? `${figure(rates[0] / rates[i], 2)} ×` : '',
      ]),
    );
  });
