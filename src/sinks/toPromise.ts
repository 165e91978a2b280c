import { unseen } from '../kernel/aids/naming.js';
import { calling } from '../kernel/aids/runs.js';
import { consume } from '../kernel/runtime/consume.js';
import { keepLatest } from '../engines/batching/batch.js';
import { toReducer } from '../kernel/protocol/toReducer.js';
import { unreduced } from '../kernel/protocol/reduced.js';
import type {
  AnyReducer,
  ArrayReducer,
  Folder,
  LatestReducer,
  Seeded,
} from '../kernel/protocol/reducerTypes.js';
import type { Reducer, Transducer } from '../kernel/protocol/types.js';
import { needReducer, needSource } from '../kernel/checks/checks.js';
import type { Source } from '../kernel/runtime/types.js';

interface ToPromise {
  <T>(source: Source<T>, reducer?: LatestReducer): Promise<T | undefined>;
  <T>(source: Source<T>, reducer: ArrayReducer): Promise<T[]>;
  <T, Out, F>(source: Source<T>, reducer: Folder<T, Out> & F & Seeded<F>): Promise<Out | undefined>;
  <T, Out, Acc>(source: Source<T>, reducer: Reducer<T, Out, Acc>): Promise<Out>;
}

/**
 * Waits for the end of a source, and gives its last value, or with `array` all of them. The first
 * failure rejects it, and unsubscribes.
 *
 * @rxjs `lastValueFrom`, or `firstValueFrom` after `first`
 * @example
 * await toPromise(of(1, 2)); // → 2
 * await toPromise(of(1, 2), array); // → [1, 2]
 */
export const toPromise = ((source: Source<unknown>, given: AnyReducer = keepLatest) => {
  needSource(source, 'toPromise');
  needReducer(given, 'toPromise');
  const reducer = toReducer(given);
  calling('toPromise');
  return new Promise((resolve, reject) => {
    let acc = reducer['@@transducer/init']();
    const reducing: Transducer = (next) => ({
      ...next,
      '@@transducer/step': (_, value) => (acc = reducer['@@transducer/step'](acc, value)),
      '@@transducer/result': () => resolve(reducer['@@transducer/result'](unreduced(acc))),
    });
    const ignore = (): void => {};
    consume(source, [unseen(reducing)], ignore, reject, ignore);
  });
}) as ToPromise;

export default toPromise;
