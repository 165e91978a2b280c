// Reads one log in one way, in a process of its own: trial.js <reader> <path> <fast | slow> [copies]
// With `copies`, preactor reads the log that many times, as so many files.
import { devNull } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { readers, readMany } from './readers.js';

const [reader, path, pace, copies] = process.argv.slice(2);
const read = copies
  ? (file, ...rest) => readMany(Array(+copies).fill(file), ...rest)
  : readers[reader];

/** Takes a millisecond for each batch, which is several times as long as reading one. */
const slowly = async (counts) => {
  let sum = 0;
  for await (const count of counts) sum += await sleep(1, count);
  return sum;
};

// An empty file first, so that loading the modules is not timed.
await read(devNull, async () => 0);

const start = performance.now();
const lines = await read(path, async (batch) => batch.length, pace === 'slow' ? slowly : undefined);
const ms = performance.now() - start;
console.log(JSON.stringify({ lines, ms, peakBytes: process.resourceUsage().maxRSS * 1024 }));
