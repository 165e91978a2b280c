import type { PlainWork, ValueOf } from '../engines/inputs/types.js';
import type { Project } from '../engines/work/innerWork.js';
import { plainFlattening } from '../engines/work/plainFlattening.js';
import { catching } from '../engines/work/policies.js';
import { named } from '../kernel/aids/naming.js';
import type { Adding } from '../kernel/protocol/types.js';

/**
 * Turns a failure into the values of the work that `recover` starts. The end waits for that work.
 *
 * The work is a source, a promise or an array, which counts as `of(...items)`. Unlike the root's, it
 * opens no stream, observable or other iterable.
 *
 * @example
 * const parsed = flow(of('1', '{', '3'), map(JSON.parse), catchError(() => [0]));
 * parsed.subscribe(console.log); // logs 1, 0, 3
 */
export const catchError = <Work extends PlainWork<unknown>>(
  recover: Project<unknown, Work>,
): Adding<ValueOf<Work>> =>
  named('catchError', plainFlattening('catchError', recover, catching)) as Adding<ValueOf<Work>>;

export default catchError;
