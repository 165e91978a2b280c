// Each reads a log, saves its lines in batches, four at a time where it can, and counts them.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';

const SIZE = 1000;
const AT_ONCE = 4;

const linesOf = (path) => createInterface({ input: createReadStream(path), crlfDelay: Infinity });

const total = async (counts) => {
  let sum = 0;
  for await (const count of counts) sum += count;
  return sum;
};

export const readers = {
  async preactor(path, save, take = total) {
    const { batch, compose, iterateAsync, mapAsync, splitLines } = await import('preactor');
    const saving = compose(splitLines(), batch({ size: SIZE }), mapAsync(save, AT_ONCE));
    return take(iterateAsync(saving, createReadStream(path)));
  },

  async '`for await` over `readline`'(path, save) {
    let sum = 0;
    let lines = [];
    for await (const line of linesOf(path)) {
      if (lines.push(line) < SIZE) continue;
      sum += await save(lines);
      lines = [];
    }
    return sum + (await save(lines));
  },

  "Node's `Readable` helpers"(path, save) {
    async function* inBatches(input) {
      const lines = [];
      for await (const line of input) if (lines.push(line) === SIZE) yield lines.splice(0);
      yield lines;
    }
    return total(
      Readable.from(linesOf(path)).compose(inBatches).map(save, { concurrency: AT_ONCE }),
    );
  },

  async 'RxJS over `readline`, with no backpressure'(path, save) {
    const { bufferCount, fromEvent, lastValueFrom, mergeMap, reduce, takeUntil } =
      await import('rxjs');
    const lines = linesOf(path);
    const sums = fromEvent(lines, 'line').pipe(
      takeUntil(fromEvent(lines, 'close')),
      bufferCount(SIZE),
      mergeMap(save, AT_ONCE),
      reduce((sum, count) => sum + count, 0),
    );
    return lastValueFrom(sums);
  },

  async 'preactor, awaiting each line'(path) {
    const { iterateAsync, splitLines } = await import('preactor');
    let sum = 0;
    for await (const line of iterateAsync(splitLines(), createReadStream(path))) if (line) sum++;
    return sum;
  },
};

/** Reads many logs, one after another, as the inner work of one chain. */
export const readMany = async (paths, save, take = total) => {
  const { batch, compose, concatMap, iterateAsync, mapAsync, splitLines } =
    await import('preactor');
  const reading = concatMap((path) => createReadStream(path));
  const saving = compose(reading, splitLines(), batch({ size: SIZE }), mapAsync(save, AT_ONCE));
  return take(iterateAsync(saving, paths));
};
