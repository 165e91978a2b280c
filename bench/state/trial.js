// Measures one library at one job, in a process of its own: trial.js <job> <library> <size>
import { liveBytes, median } from '../support.js';
import { jobs } from './jobs.js';
import { libraries } from './libraries.js';

const MOST_ROUNDS = 41;
const MOST_MS = 1500;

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
  const before = liveBytes();
  const { result, graph } = prepare()();
  return { firstMs: times[0], ms: median(times), bytes: graph && liveBytes() - before, result };
};

try {
  console.log(JSON.stringify(measure()));
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  console.log(JSON.stringify({ overflows: true }));
}
