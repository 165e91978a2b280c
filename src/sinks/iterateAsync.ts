import { planning, startingFor } from '../aids/runs.js';
import { need, needFunction } from '../checks/shapes.js';
import type { Pullable } from '../inputs/cursor.js';
import { createPacedRun, type PacedRun } from '../demand/pacedRun.js';
import type { Readable } from '../inputs/types.js';
import type { Slot, Transducer } from '../protocol/types.js';

async function* pull<T>(
  paced: PacedRun<T>,
  operator: Transducer,
): AsyncGenerator<T, void, undefined> {
  try {
    startingFor(paced);
    paced.launch(operator);
    for (let values; (values = await paced.nextValues());) {
      for (const value of values) yield value;
    }
  } catch (error) {
    // As in `for await`, a failure wins over that of the close which follows it.
    await paced.leave().catch(() => {});
    throw error;
  }
  await paced.leave();
}

/**
 * Runs any operator over a stream or an async iterable, with backpressure: it reads only while its
 * consumer waits and no value waits for room. Leaving closes `values`, even while they are idle.
 * The first failure is thrown, after what later operators hold.
 *
 * @example
 * const saving = compose(splitLines(), batch({ size: 1000 }), mapAsync(save, 4));
 * for await (const saved of iterateAsync(saving, createReadStream(path))) show(saved);
 */
export const iterateAsync = <In, Out>(
  operator: Slot<In, Out>,
  values: AsyncIterable<In> | Iterable<In> | Readable<In>,
): AsyncGenerator<Out, void, undefined> => {
  const input = values as Pullable;
  need(
    input?.getReader ?? input?.[Symbol.asyncIterator] ?? input?.[Symbol.iterator],
    'iterateAsync',
    'an async iterable',
  );
  needFunction(operator, 'iterateAsync');
  const paced = createPacedRun<Out>(input);
  planning('iterateAsync', paced);
  const generator: AsyncGenerator<Out, void, undefined> & { ownLoop?: PacedRun<Out> } = pull(
    paced,
    operator as Transducer,
  );

  // A generator would hear of these only once a pending `next` has its value, or not at all if it
  // has not started.
  const leaving =
    <A, R>(method: (argument: A) => Promise<R>) =>
    async (argument: A): Promise<R> => {
      const [left, closed] = await Promise.allSettled([
        method.call(generator, argument),
        paced.leave(),
      ]);
      if (left.status === 'rejected') throw left.reason;
      if (closed.status === 'rejected') throw closed.reason;
      return left.value;
    };
  generator.return = leaving(generator.return);
  generator.throw = leaving(generator.throw);
  generator.ownLoop = paced;
  return generator;
};

export default iterateAsync;
