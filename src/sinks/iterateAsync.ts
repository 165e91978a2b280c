import { planning, startingFor } from '../kernel/aids/runs.js';
import { need, needFunction } from '../kernel/checks/checks.js';
import type { Pullable } from '../engines/inputs/cursor.js';
import { createPacedRun, type PacedRun } from '../engines/demand/pacedRun.js';
import type { Readable } from '../engines/inputs/types.js';
import type { Slot, Transducer } from '../kernel/protocol/types.js';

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
    await paced.leaveRun().catch(() => {});
    throw error;
  }
  await paced.leaveRun();
}

/**
 * Runs any operator over a stream of any size, for a `for await` loop. It reads only as fast as the
 * loop and the operators can go, so memory stays flat. Leaving closes `values`. The first failure
 * is thrown, after what later operators hold.
 *
 * @example
 * const file = new Blob(['one\ntwo']).stream();
 * for await (const line of iterateAsync(splitLines(), file)) console.log(line);
 * // logs 'one', 'two'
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
        paced.leaveRun(),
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
