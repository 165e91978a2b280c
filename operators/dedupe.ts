import { named } from '../src/kernel/aids/naming.js';
import { judged } from '../src/kernel/aids/results.js';
import { needCall, needFunction } from '../src/kernel/checks/checks.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passing, Passthrough, Transducer } from '../src/kernel/protocol/types.js';

interface Dedupe {
  (): Passthrough;
  <T extends Seen, Seen = T>(
    equals: ((previous: Seen, value: Seen) => unknown) | undefined,
  ): Passing<T>;
}

/**
 * Drops a value that repeats the one before it. It compares as a `Set` does, or by `equals`. The
 * end passes through.
 *
 *     input     -a-a-b-a-|
 *     dedupe()  -a---b-a-|
 *
 * @rxjs `distinctUntilChanged`
 * @lodash `sortedUniq`
 * @example
 * flow(of(1, 1, 2, 1), dedupe()).subscribe(console.log); // logs 1, 2, 1
 */
export const dedupe = ((
  equals = (a: unknown, b: unknown): unknown => a === b || Object.is(a, b),
): Transducer => {
  needCall(equals, 'dedupe');
  needFunction(equals, 'dedupe');
  return named(
    'dedupe',
    stepwise((next) => {
      let started = false;
      let previous: unknown;
      return (acc, value) => {
        if (started && judged('dedupe', value, equals(previous, value))) return acc;
        started = true;
        previous = value;
        return next(acc, value);
      };
    }),
  );
}) as Dedupe;

export default dedupe;
