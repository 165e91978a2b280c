import { named } from '../src/kernel/aids/naming.js';
import type { Input, ValueOf } from '../src/engines/inputs/types.js';
import type { Adding } from '../src/kernel/protocol/types.js';
import type { Project } from '../src/engines/work/innerWork.js';
import { flattening } from '../src/engines/work/flattening.js';
import { catching } from '../src/engines/work/policies.js';

/**
 * Turns a failure into values. `recover` gets each failure from before it, and returns an array, a
 * promise or anything else that `from` takes. The source goes on if it can. The end waits for that
 * work.
 *
 *     input                    -a-#-b-|
 *     catchError(() => ['x'])  -a-x-b-|
 *
 * @rxjs `catchError`
 * @example
 * const parsed = flow(of('1', '{', '3'), map(JSON.parse), catchError(() => [0]));
 * parsed.subscribe(console.log); // logs 1, 0, 3
 */
export const catchError = <Work extends Input<unknown>>(
  recover: Project<unknown, Work>,
): Adding<ValueOf<Work>> =>
  named('catchError', flattening('catchError', recover, catching)) as Adding<ValueOf<Work>>;

export default catchError;
