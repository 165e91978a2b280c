import { namedConstant } from '../src/kernel/aids/naming.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { asSource } from '../src/engines/inputs/asSource.js';
import type { Input, ValueOf } from '../src/engines/inputs/types.js';
import type { Operator } from '../src/kernel/protocol/types.js';
import { timed } from '../src/kernel/runtime/timed.js';
import type { Preactor } from '../src/kernel/runtime/types.js';
import { createFedPipeline } from '../src/engines/feeding/fedPipeline.js';
import { createInnerWork } from '../src/engines/work/innerWork.js';
import { itemsTasks } from '../src/engines/work/items.js';
import { createPendingEvents } from '../src/engines/work/pendingEvents.js';

/**
 * Lets you build an operator out of sources. `f` gets all that comes before as a pipeline, once for
 * each run, and returns what goes on: anything that `from` takes. The end is the end of that.
 *
 * @rxjs `connect`. It is not for an operator that is a function of a source
 * @example
 * const twice = through((numbers: Preactor<number>) => merge(numbers, numbers));
 * flow(of(1, 2), twice).subscribe(console.log); // logs 1, 1, 2, 2
 */
export const through = <In, Work extends Input<unknown>>(
  f: (input: Preactor<In, 'data', 'error'>) => Work,
): Operator<In, ValueOf<Work>> => {
  needFunction(f, 'through');
  return timed('through', (_, end, queued, output) => {
    const input = createFedPipeline<In>({ recall: () => [] });
    namedConstant('through', input.pipeline['@@preactor'].connect);
    const { pending, catchUp } = createPendingEvents(queued);
    const taskFor = itemsTasks(output);
    const { begin, running, abortAll } = createInnerWork(
      () => f(input.pipeline),
      output,
      (work, ...rest) => asSource(work, 'through') ?? taskFor(work, ...rest)(),
      end,
      pending,
    );
    // Once the chain is whole, and ahead of the source's first event.
    queued(() => {
      if (output.isOpen) begin(undefined);
      if (!running.size) end();
    })();
    return {
      onValue: (value) => {
        input.next(value as In);
        catchUp();
      },
      onFailure: (error, ...trace) => {
        if (!input.isHeard()) return output.raise(error, ...trace);
        input.error(error);
        catchUp();
      },
      onEnd: input.complete,
      onRelease: abortAll,
    };
  }) as Operator<In, ValueOf<Work>>;
};

export default through;
