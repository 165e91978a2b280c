// Reads lines from stdin, and prints them in batches. Try `npm start < some.log`, or
// `npm start -- --encoding windows-1252 < old.log`. It reads no faster than its output is taken.
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { batch, catchError, compose, iterateAsync, pipe, splitLines, subject, tap } from 'preactor';

const WINDOW_MS = 500;
const MOST_LINES = 100;

const count = (n, one, many = `${one}s`) => `${n} ${n === 1 ? one : many}`;

const complain = (message) => {
  console.error(message);
  process.exitCode = 1;
};

/** Passes chunks on, and warns once if they are not text in `encoding`. */
const warnOfWrongEncoding = (encoding) => {
  const chunks = subject();
  const warn = (what) => {
    console.error(`warning: ${what}. Name the encoding: npm start -- --encoding windows-1252`);
    stop();
  };
  let line = 0;
  const stop = pipe(chunks, splitLines({ encoding, fatal: true })).subscribe({
    next: (text) => {
      line++;
      if (line === 1 && text.includes('\0')) warn('line 1 has NUL bytes, as utf-16le text would');
    },
    error: (error) => {
      line++;
      // The other failure, a line that is too long, is reported where the lines are read.
      if (error.cause) warn(`line ${line} has bytes that are not valid text, shown as \uFFFD`);
    },
  });
  return { watch: tap(chunks.next), finish: chunks.complete };
};

const skipLongLine = (error) => {
  if (!(error instanceof RangeError)) throw error;
  complain(`skipped a line: ${error.message}`);
  return [];
};

let lines;
let checker;
try {
  const { encoding } = parseArgs({ options: { encoding: { type: 'string' } } }).values;
  lines = splitLines({ encoding });
  checker = warnOfWrongEncoding(encoding);
} catch (error) {
  complain(`${error.message}\nusage: npm start [-- --encoding <name>] < file`);
  process.exit();
}

if (process.stdin.isTTY) {
  console.log('Type some lines, each followed by Enter. Those within half a second form a batch.');
  console.log('Ctrl+D ends the input.');
}

// `head` and the like close the pipe when they have had enough.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

const inBatches = compose(
  checker.watch,
  lines,
  catchError(skipLongLine),
  batch({ size: MOST_LINES, maxWait: WINDOW_MS }),
);

let batches = 0;
let total = 0;
try {
  for await (const some of iterateAsync(inBatches, process.stdin)) {
    total += some.length;
    const text = `batch ${++batches}: ${count(some.length, 'line')}\n  ${some.join('\n  ')}\n`;
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  }
  checker.finish();
} catch (error) {
  complain(`cannot read the input: ${error.message}`);
}
console.log(`done: ${count(total, 'line')} in ${count(batches, 'batch', 'batches')}`);
