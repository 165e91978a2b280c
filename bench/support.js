import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script in a fresh process, and gives the JSON that it prints. */
export const inOwnProcess = (script, args, nodeFlags = []) =>
  JSON.parse(execFileSync(process.execPath, [...nodeFlags, fileURLToPath(script), ...args]));

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const figure = (number, digits = 0) =>
  number.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

const lineOf = (cells) => `| ${cells.join(' | ')} |`;

export const table = (head, rows) =>
  [lineOf(head), `${'|---'.repeat(head.length)}|`, ...rows.map(lineOf)].join('\n');

/** Needs `--expose-gc`. */
export const liveBytes = () => {
  // The second collection waits for the buffers that the first one freed.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
};
