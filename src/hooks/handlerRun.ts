import type { Transducer } from '../protocol/types.js';
import { run } from '../runtime/run.js';
import { createScope, shut } from '../runtime/scope.js';
import { tell } from '../runtime/tell.js';
import type { Connect, Observer } from '../runtime/types.js';

/** One run of the operator of `useHandler`, fed by hand. */
export interface HandlerRun {
  launch: () => void;
  send: (value: unknown) => void;
  /** Its component has gone. What comes out from now on is kept, in case a flush follows. */
  mute: () => void;
  /** Ends its input, so that what is held comes out and its work finishes, with no `complete`. */
  finish: () => void;
  drop: () => void;
}

type Notice = [method: keyof Observer<unknown>, value?: unknown];

/** `onOver` is called when a run that was finished or dropped has nothing more to give. */
export const createHandlerRun = (
  operator: Transducer,
  latest: () => Observer<never>,
  onOver: () => void,
): HandlerRun => {
  let state: 'heard' | 'muted' | 'finishing' | 'dropped' = 'heard';
  const kept: Notice[] = [];
  let input: { next: (value: unknown) => void; end: () => void } | undefined;

  const pass = (...notice: Notice): void => {
    if (state === 'muted') kept.push(notice);
    // With nobody to hear it, a failure is reported.
    else if (state === 'dropped') tell({}, ...notice);
    else if (state === 'heard' || notice[0] !== 'complete') tell(latest(), ...notice);
    else onOver();
  };
  const settleAs = (last: typeof state): void => {
    state = last;
    for (const notice of kept.splice(0)) pass(...notice);
  };
  const outlet = createScope((error) => pass('error', error));
  const connect: Connect<unknown> = (next, _fail, end) => {
    input = { next, end };
  };

  return {
    launch: () =>
      run(
        connect,
        [operator],
        outlet,
        (_, value) => pass('next', value),
        () => pass('complete'),
      ),
    send: (value) => input?.next(value),
    mute: () => {
      state = 'muted';
    },
    finish: () => {
      settleAs('finishing');
      // It may have stopped by itself, or never have been set up.
      if (outlet.isOpen && input) input.end();
      else onOver();
    },
    drop: () => {
      settleAs('dropped');
      shut(outlet);
      onOver();
    },
  };
};
