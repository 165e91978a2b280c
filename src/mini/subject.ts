import { createFedListeners } from '../engines/feeding/fedListeners.js';
import { listenable } from '../engines/feeding/listenable.js';
import type { SharedSubject, SubjectOptions } from '../engines/state/types.js';
import { namedSource } from '../kernel/aids/naming.js';
import { warnOfUnknown } from '../kernel/aids/warn.js';
import { needOptions } from '../kernel/checks/checks.js';
import { needCount } from '../kernel/checks/numbers.js';

/**
 * Makes a source that you feed by hand, with `next`, `error` and `complete`. Each new listener first
 * gets the last `replay` values.
 *
 * Unlike the root's, it is no emitter: it has `subscribe`, but no `on`, `once`, `off` or `dispose`.
 *
 * @example
 * const queries = subject<string>();
 * queries.subscribe(console.log);
 * queries.next('a'); // logs 'a'
 */
export const subject = <T>(options: SubjectOptions = {}): SharedSubject<T> => {
  needOptions(options, 'subject');
  warnOfUnknown('subject', options, ['replay']);
  const { replay = 0 } = options;
  needCount(replay, 'subject', 'a replay', 0);
  const { add, ...feeding } = createFedListeners(replay);
  return namedSource('subject', { ...listenable(add), ...feeding }) as SharedSubject<T>;
};

export default subject;
