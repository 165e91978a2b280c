import { namedSource } from '../kernel/aids/naming.js';
import { warnOfUnknown } from '../kernel/aids/warn.js';
import { needCount } from '../kernel/checks/numbers.js';
import { needOptions } from '../kernel/checks/checks.js';
import { createFedPipeline } from '../engines/feeding/fedPipeline.js';
import { createRecent } from '../engines/feeding/recent.js';
import type { Subject, SubjectOptions } from '../engines/state/types.js';

/**
 * Makes a source that you feed by hand, with `next`, `error` and `complete`. A value with no
 * listener is dropped, unless it is among the last `replay`, which each new listener gets first.
 *
 * @rxjs `Subject`, or `ReplaySubject` with `replay`
 * @example
 * const queries = subject<string>();
 * queries.subscribe(console.log);
 * queries.next('a'); // logs 'a'
 */
export const subject = <T>(options: SubjectOptions = {}): Subject<T> => {
  needOptions(options, 'subject');
  warnOfUnknown('subject', options, ['replay']);
  const { replay = 0 } = options;
  needCount(replay, 'subject', 'a replay', 0);
  const { remember, recall } = createRecent<T>(replay);
  const fed = createFedPipeline({ recall });
  let open = true;
  return namedSource(
    'subject',
    Object.assign(fed.pipeline, {
      next: (value: T) => {
        if (open) remember(value);
        fed.next(value);
      },
      error: fed.error,
      complete: () => {
        open = false;
        fed.complete();
      },
    }),
  );
};

export default subject;
