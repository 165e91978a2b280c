// Reads one log in one way, in a process of its own: trial.js <reader> <path> <fast | slow>
import { devNull } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { readers } from './readers.js';

const [reader, path, pace] = process.argv.slice(2);

/** Takes a millisecond for each batch, which is several times as long as reading one. */
const slowly = async (counts) => {
  let sum = 0;
  for await (const count of counts) sum += await sleep(1, count);
  return sum;
};

// An empty file first, so that loading the modules is not timed.
await readers[reader](devNull, async () => 0);

const start = performance.now();
const lines = await readers[reader](
  path,
  async (batch) => batch.length,
  pace === 'slow' ? slowly : undefined,
);
const ms = performance.now() - start;
console.log(JSON.stringify({ lines, ms, peakBytes: process.resourceUsage().maxRSS * 1024 }));
