import { needFunction } from '../protocol/check.js';
import type { Transducer } from '../protocol/types.js';
import { handlersOf } from './observer.js';
import type { Pipe } from './pipeTypes.js';
import { report } from './report.js';
import { run } from './run.js';
import { needSource } from './source.js';
import type { Name, Preactor, Source } from './types.js';

type Listener = (value: never) => void;

/** A listener for each channel. One added by name also notes what `off` will ask for. */
type Entry = [
  value?: Listener | false,
  failure?: Listener | false,
  end?: Listener | false,
  name?: Name,
  original?: Listener,
];

const enum At {
  Value,
  Failure,
  End,
  Name,
}

/**
 * Applies `operators` to `source`, left to right. Nothing happens until the first listener comes;
 * all listeners then share one run, which the last to leave releases.
 *
 * @example
 * pipe(fromEvent(input, 'input'), map(() => input.value), debounce(200)).on('input', search);
 */
export const pipe = ((source: Source<unknown>, ...operators: Transducer[]) => {
  needSource(source, 'pipe');
  for (const operator of operators) needFunction(operator, 'pipe');

  // Replaced on every change, so that an event goes to those who were listening when it came.
  let entries: Entry[] = [];
  let stop: (() => void) | undefined;
  const [connect, valueName = 'data', errorName = 'error'] = source['@@preactor'];

  const notify = (audience: Entry[], channel: Exclude<At, At.Name>, value?: unknown): void => {
    let unheard = channel === At.Failure;
    for (const entry of audience) {
      try {
        if (entry[channel]) {
          unheard = false;
          entry[channel].call(preactor, value as never);
        }
      } catch (error) {
        report(error);
      }
    }
    if (unheard) report(value);
  };

  const remove = (entry?: Entry) => {
    entries = entries.filter((other) => other !== entry);
    if (!entries.length) stop?.();
    return preactor;
  };

  const add = (...entry: Entry) => {
    entries = [...entries, entry];
    if (entries.length < 2) {
      run(
        connect,
        operators,
        (_, value) => notify(entries, At.Value, value),
        (error) => notify(entries, At.Failure, error),
        () => notify(entries.splice(0), At.End),
        (stopRun) => (stop = stopRun),
      );
    }
    return () => {
      // Unlike `off`, this holds for an event that is already on its way.
      entry.length = 0;
      remove(entry);
    };
  };

  const listen = (name: Name, listener: Listener, call: Listener) => {
    needFunction(listener, 'on');
    add(name === valueName && call, name === errorName && call, false, name, listener);
    return preactor;
  };

  const off = (name: Name, listener: Listener) => {
    needFunction(listener, 'off');
    return remove(entries.findLast((entry) => entry[At.Name] === name && entry.includes(listener)));
  };

  const preactor: Preactor<unknown> = {
    '@@preactor': [add, valueName, errorName],
    on: (name: Name, listener: Listener) => listen(name, listener, listener),
    once: (name: Name, listener: Listener) => {
      const call: Listener = (value) => listener.call(off(name, call), value);
      return listen(name, listener, call);
    },
    off,
    removeListener: off,
    subscribe: (observer) => add(...handlersOf(observer)),
    dispose: () => {
      entries.splice(0).map((entry) => (entry.length = 0));
      remove();
    },
  };
  return preactor;
}) as Pipe;
