// The works of the inspector and of web streams.
import * as p from 'preactor';
import { inspect, showInspector } from 'preactor/inspect';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

const CHUNK = 100_000;

/** Gives `n` chunks of 100 characters to `splitLines`, in each of which is `ending`. */
const separated = (ending) => (n) => {
  const chunks = Array(n).fill(ending.padStart(100, '<'));
  const splitting = p.splitLines({ separator: '<end>', maxLength: Infinity });
  const total = p.transduce(splitting, (sum, line) => sum + line.length + ending.length, chunks, 0);
  return total / 100;
};

export const linearTools = {
  '`splitLines` with a separator, in chunks': separated('<end>'),
  'the same, when no separator ever comes': separated(''),
};

export const flatTools = {
  'runs under an inspector and an open panel, with jsdom': [
    10_000,
    async (n, sample) => {
      const { JSDOM } = await import('jsdom');
      const inspector = inspect();
      const remove = showInspector(inspector, new JSDOM().window.document.body);
      for (let i = 1; i <= n; i++) {
        p.flow(p.store({ i }), p.map(String)).subscribe()();
        if (i % (n / 20) === 0) await sleep(20).then(sample);
      }
      remove();
      inspector.stop();
    },
  ],
  'bytes through `toTransformStream`, to a slow reader': [
    1e8,
    async (n, sample) => {
      const pull = (controller) => controller.enqueue(Buffer.alloc(CHUNK, 'some text\0'));
      const records = p.compose(p.splitLines({ separator: '\0' }), p.batch({ size: CHUNK / 10 }));
      let batches = 0;
      for await (const { length } of new ReadableStream({ pull }).pipeThrough(
        p.toTransformStream(records),
      )) {
        await nextTurn();
        if (++batches % (n / CHUNK / 20) === 0) sample();
        if (batches * length * 10 >= n) break;
      }
    },
  ],
};
