// Reads lines from stdin, and prints them in batches. Try `npm start < some.log`.
import { createInterface } from 'node:readline';
import { accumulate, accumulateInterval, array, flatMap, fromEvent, iterate, pipe } from 'preactor';

const WINDOW_MS = 500;
const MOST_LINES = 100;

if (process.stdin.isTTY) {
  console.log('Type some lines, each followed by Enter. Those within half a second form a batch.');
  console.log('Ctrl+D ends the input.');
}

// `head` and the like close the pipe when they have had enough.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

const lines = createInterface({ input: process.stdin, terminal: false, crlfDelay: Infinity });
const inFullBatches = accumulate(MOST_LINES, true, array);
let batches = 0;
let total = 0;

pipe(
  fromEvent(lines, 'line', { end: 'close', error: 'error' }),
  accumulateInterval(WINDOW_MS, array),
  // The same operators run over arrays: this one cuts a busy half second into smaller batches.
  flatMap((window) => iterate(inFullBatches, window)),
).subscribe({
  next: (batch) => {
    total += batch.length;
    console.log(`batch ${++batches}: ${count(batch.length, 'line')}`);
    console.log(batch.map((line) => `  ${line}`).join('\n'));
  },
  error: (error) => {
    console.error(`cannot read the input: ${error.message}`);
    process.exitCode = 1;
    lines.close();
  },
  complete: () =>
    console.log(`done: ${count(total, 'line')} in ${count(batches, 'batch', 'batches')}`),
});

function count(n, one, many = `${one}s`) {
  return `${n} ${n === 1 ? one : many}`;
}
