import { report } from './report.js';
import type { Listener, Observer } from './types.js';

/** Calls one method of each listener. What that throws is reported, as is a failure that none takes. */
export const tellListeners = (
  listeners: Listener[],
  method: keyof Observer<unknown>,
  value?: unknown,
): void => {
  let unheard = method === 'error';
  for (const { observer, receiver = observer } of listeners) {
    try {
      const handler = observer?.[method];
      if (handler) {
        unheard = false;
        handler.call(receiver, value);
      }
    } catch (error) {
      report(error);
    }
  }
  if (unheard) report(value);
};
