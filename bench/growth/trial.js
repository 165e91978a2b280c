// Takes one measurement, in a process of its own: trial.js <kind> <work> [size]
import { events } from '../speed/emitter.js';
import { liveBytes, median } from '../support.js';
import { flat, linear } from './works.js';

const kinds = {
  /** The median time of a work, in ms. */
  async time(work, n) {
    const times = [];
    for (let round = 0; round < 3; round++) {
      globalThis.gc();
      const start = performance.now();
      const count = await linear[work](n);
      times.push(performance.now() - start);
      if (count !== n) throw Error(`${work} gave ${count} of ${n} values`);
    }
    return median(times);
  },

  /** The most that a work kept alive at any sample, in bytes. */
  async heap(work, n) {
    const before = liveBytes();
    let most = 0;
    await flat[work][1](n, () => (most = Math.max(most, liveBytes() - before)));
    return most;
  },

  /** The bytes that a contestant allocates for an event. The median leaves out collections. */
  async allocation(contestant) {
    const task = await events.contestants[contestant]();
    const growths = Array.from({ length: 500 }, () => {
      const before = process.memoryUsage().heapUsed;
      task();
      return process.memoryUsage().heapUsed - before;
    });
    return median(growths.slice(250)) / events.unit[1];
  },
};

const [kind, work, size] = process.argv.slice(2);
console.log(JSON.stringify(await kinds[kind](work, Number(size))));
