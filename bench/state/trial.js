// Measures one library at one job, in a process of its own: trial.js <job> <library> <size>
import { liveBytes, median } from '../support.js';
import { jobs } from './jobs.js';
import { libraries } from './libraries.js';

const MOST_ROUNDS = 41;
const MOST_MS = 1500;
const KEPT = 5;

const [job, name, size] = process.argv.slice(2);
const library = await libraries[name]();
const prepare = () => jobs[job].prepare(library, Number(size));

const measure = () => {
  const times = [];
  const deadline = performance.now() + MOST_MS;
  while (times.length < MOST_ROUNDS && performance.now() < deadline) {
    const work = prepare();
    const start = performance.now();
    work();
    times.push(performance.now() - start);
  }
  // The mean of several, after one that takes the place of whatever the last round has left.
  const kept = [prepare()()];
  const before = liveBytes();
  while (kept.length <= KEPT) kept.push(prepare()());
  const bytes = (liveBytes() - before) / KEPT;
  return { firstMs: times[0], ms: median(times), bytes, result: kept[0].result };
};

try {
  console.log(JSON.stringify(measure()));
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  console.log(JSON.stringify({ overflows: true }));
}
