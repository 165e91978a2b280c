// Times one contestant at one work, in a process of its own: contestant.js <work> <name>
import { createHash } from 'node:crypto';
import { Bench } from 'tinybench';
import { works } from './works.js';

const [work, name] = process.argv.slice(2);
const task = await works[work].contestants[name]();
const outcome = task();
const checksum = createHash('sha1')
  .update(JSON.stringify(await outcome))
  .digest('hex');

const bench = new Bench({ time: 500, warmupTime: 250, throws: true }).add(name, task);
const [{ result }] = outcome instanceof Promise ? await bench.run() : bench.runSync();
console.log(JSON.stringify({ checksum, ms: result.latency.p50 }));
