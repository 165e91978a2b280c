// Run with --expose-gc. Prints what a million comings and goings on one `linger` leave behind.
import { create, linger, replay } from 'preactor';

let opened = 0;
const lingering = linger(replay(create(({ next }) => next(++opened))), 60_000);

const heapAfter = (visits) => {
  for (let i = 0; i < visits; i++) lingering.subscribe(() => {})();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
};
const before = heapAfter(10_000);
const bytes = heapAfter(1_000_000) - before;

const last = new WeakRef(() => {});
lingering.subscribe(last.deref())();
await new Promise(setImmediate);
globalThis.gc();

const timers = process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
console.log(JSON.stringify({ opened, timers, bytes, holdsListener: !!last.deref() }));
process.exit();
