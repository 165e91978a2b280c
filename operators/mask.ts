import { named } from '../src/kernel/aids/naming.js';
import { need, needFlag } from '../src/kernel/checks/checks.js';
import { compose } from '../src/kernel/protocol/compose.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';
import { take } from './take.js';

/**
 * Keeps values by a pattern: the `i`th passes if `schedule[i]` is truthy. The pattern repeats, or
 * without `recycle` ends the run. The end passes through.
 *
 *     input         -a-b-c-d-|
 *     mask([1, 0])  -a---c---|
 *
 * @example
 * flow(of(1, 2, 3), mask([1, 0])).subscribe(console.log); // logs 1, 3
 */
export const mask = (schedule: readonly unknown[], recycle: boolean = true): Passthrough => {
  need(Array.isArray(schedule), 'mask', 'an array');
  needFlag(recycle, 'mask');
  const turns = [...schedule];
  const masked = stepwise((next) => {
    let i = 0;
    return (acc, value) => (turns[i++ % turns.length] ? next(acc, value) : acc);
  }) as Passthrough;
  return named('mask', recycle ? masked : compose(take(turns.length), masked));
};

export default mask;
