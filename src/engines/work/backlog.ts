import { createFifo, dequeue, enqueue, lengthOf } from '../../kernel/runtime/fifo.js';
import type { Gate } from '../../kernel/runtime/gate.js';
import { hold } from '../../kernel/runtime/scope.js';

/** The values that wait for room in an operator. The run hears how many there are. */
export interface Backlog {
  onValue: (value: unknown) => void;
  /** Begins the values that there is room for by now. */
  onRoom: () => void;
}

export const createBacklog = (
  output: Gate,
  hasRoom: () => boolean,
  begin: (value: unknown) => void,
): Backlog => {
  const { onBacklog } = output.ownRun.outlet;
  const waiting = createFifo();
  const takeNext = (): unknown => {
    onBacklog?.(-1);
    return dequeue(waiting);
  };
  const onRoom = (): void => {
    while (lengthOf(waiting) && output.isOpen && hasRoom()) begin(takeNext());
  };
  hold(output, () => {
    while (lengthOf(waiting)) takeNext();
  });
  return {
    onValue: (value) => {
      if (!lengthOf(waiting) && hasRoom()) return begin(value);
      enqueue(waiting, value);
      onBacklog?.(1);
      onRoom();
    },
    onRoom,
  };
};
