import { report } from '../../kernel/runtime/report.js';
import type { Scope } from '../../kernel/runtime/scope.js';
import type { OnClose } from './pacedWork.js';

/** The inputs of a run that are being closed, for which the consumer waits as it leaves. */
export interface Closings {
  add: (closing: Promise<unknown>) => void;
  /** For inner streams. If one that is not waited for fails, that is a failure of its operator. */
  onClose: OnClose;
  /** Waits for those that it has not waited for yet, and then throws the first of their failures. */
  finish: () => Promise<void>;
}

export const createClosings = (outlet: Scope): Closings => {
  const closings = new Set<Promise<unknown>>();
  const add: Closings['add'] = (closing) => {
    closings.add(closing);
    // One that has failed is kept for `finish`, which may come much later.
    closing.then(
      () => closings.delete(closing),
      () => {},
    );
  };
  return {
    add,
    onClose: (close, raise, isAtStop) => {
      const unawaited = (error: unknown): void => (outlet.isOpen ? raise : report)(error);
      const closing = close(unawaited, isAtStop);
      // Work that was dropped for other work may never close, as one branch of a `tee` does not.
      if (isAtStop) add(closing);
      else closing.catch(unawaited);
    },
    finish: async () => {
      const all = [...closings];
      closings.clear();
      await Promise.allSettled(all);
      for (const closing of all) await closing;
    },
  };
};
