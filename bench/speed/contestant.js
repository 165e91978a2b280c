// Times one contestant at one work, in a process of its own: contestant.js <work> <name>
// Once it is warm it sends a checksum of its result. Then it answers each message with a time.
import { createHash } from 'node:crypto';
import { Bench } from 'tinybench';
import { works } from './works.js';

const WARM_UP_MS = 500;
const TURN_MS = 40;

const [work, name] = process.argv.slice(2);
if (name === 'inspected') (await import('preactor/inspect')).inspect();
const task = await works[work].contestants[name === 'inspected' ? 'preactor' : name]();
const outcome = task();
const checksum = createHash('sha1')
  .update(JSON.stringify(await outcome))
  .digest('hex');

const medianMs = async (time) => {
  const bench = new Bench({ time, iterations: 3, warmup: false, throws: true }).add(name, task);
  const [{ result }] = outcome instanceof Promise ? await bench.run() : bench.runSync();
  return result.latency.p50;
};

await medianMs(WARM_UP_MS);
process.on('message', async () => process.send(await medianMs(TURN_MS)));
process.send(checksum);
