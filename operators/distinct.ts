import { named, namedConstant } from '../src/kernel/aids/naming.js';
import { judged } from '../src/kernel/aids/results.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Stage, Transformer } from '../src/kernel/protocol/types.js';

/**
 * One signature for both uses: with overloads, a bare `distinct` would lose its type. The result is
 * an `Operator` and a `Stage`, but written out: only for a plain function type does TypeScript wait
 * with the call until it knows the type of the operators before it.
 */
type Distinct = <T extends Seen, Seen = T>(
  predicateOrNext?: ((history: readonly Seen[], value: Seen) => unknown) | Transformer<unknown>,
  input?: [T],
) => {
  (next: Transformer<NoInfer<T>>, input?: [T]): Stage<T, T>;
  '@@transducer/init': Stage<T, T>['@@transducer/init'];
  '@@transducer/step': Stage<T, T>['@@transducer/step'];
  '@@transducer/result': Stage<T, T>['@@transducer/result'];
  readonly '@@preactor/out'?: [T];
};

const unseen = /* @__PURE__ */ namedConstant(
  'distinct',
  /* @__PURE__ */ stepwise((next) => {
    const seen = new Set();
    return (acc, value) => (seen.size < seen.add(value).size ? next(acc, value) : acc);
  }),
);

/**
 * Drops any value that has come before, as a `Set` compares. With a `predicate`, a value passes if
 * `predicate(history, value)` holds, where `history` has every earlier value. It remembers them
 * all. The call is optional. The end passes through.
 *
 *     input       -a-b-a-c-|
 *     distinct()  -a-b---c-|
 *
 * @rxjs `distinct`
 * @lodash `uniq`
 * @example
 * flow(of(1, 2, 1, 3), distinct()).subscribe(console.log); // logs 1, 2, 3
 */
export const distinct = /* @__PURE__ */ namedConstant('distinct', (given?: unknown) => {
  if (given === undefined) return unseen;
  if ((given as Transformer<unknown> | null)?.['@@transducer/step']) {
    return unseen(given as Transformer<unknown>);
  }
  needFunction(given, 'distinct');
  const predicate = given as (history: unknown[], value: unknown) => unknown;
  return named(
    'distinct',
    stepwise((next) => {
      const history: unknown[] = [];
      return (acc, value) => {
        const passes = judged('distinct', value, predicate(history, value));
        history.push(value);
        return passes ? next(acc, value) : acc;
      };
    }),
  );
}) as Distinct;

export default distinct;
