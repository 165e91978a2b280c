import { planning } from '../kernel/aids/runs.js';
import { needFunction } from '../kernel/checks/checks.js';
import type { Readable } from '../engines/inputs/types.js';
import type { TransformPair } from '../engines/inputs/streamTypes.js';
import { compose } from '../kernel/protocol/compose.js';
import type { Slot, Transducer } from '../kernel/protocol/types.js';
import { seeingFailures } from '../kernel/watching/seam.js';
import { iterateAsync } from './iterateAsync.js';

/**
 * Lets you use any operator in `pipeThrough`, on a response's body or another web stream. It reads
 * only as fast as it is read. A stop, a cancel or a failure cancels the stream that is piped in.
 *
 * @example
 * const lines = new Blob(['a\nb']).stream().pipeThrough(toTransformStream(splitLines()));
 * await toPromise(from(lines), array); // → ['a', 'b']
 */
export const toTransformStream = <In, Out>(operator: Slot<In, Out>): TransformPair<In, Out> => {
  needFunction(operator, 'toTransformStream');
  const { readable: written, writable } = new TransformStream<In, In>();

  /** The writer hears the first of these: a failure, or the reason of a cancel. */
  const reasons: unknown[] = [];
  const reader = written.getReader();
  const cancel = reader.cancel.bind(reader);
  reader.cancel = () => cancel(reasons.length ? reasons[0] : TypeError('the operator has stopped'));

  const noting = seeingFailures((error) => reasons.push(error));
  const chain = compose(operator as Transducer, noting) as Slot<In, Out>;
  const values = iterateAsync(chain, { getReader: () => reader } as Readable<In>);
  planning('toTransformStream', (values as { ownLoop?: object }).ownLoop!);

  const readable = new ReadableStream<Out>(
    {
      pull: async (controller) => {
        const { done, value } = await values.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: async (reason) => {
        reasons.push(reason);
        await values.return();
      },
    },
    // With no queue, which a failure would empty.
    { highWaterMark: 0 },
  );
  return { readable, writable } as never;
};

export default toTransformStream;
