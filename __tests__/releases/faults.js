// Faults that the comparison must find. Each wraps some exports, and names the kind of program that
// shows it.
import { useEffect, useMemo } from 'react';

const fault = (kind, plant) => ({ kind, plant });

/** Gives `useHandler` with other functions in the place of those that it returns. */
const handlerWith = (lib, change) => ({
  useHandler: (...args) => {
    const send = lib.useHandler(...args);
    return useMemo(() => {
      const { call = send, ...members } = change(send);
      return Object.assign((value) => call(value), send, members);
    }, [send]);
  },
});

export const faults = {
  'skip drops one too few': fault('pipelines', (lib) => ({ skip: (n) => lib.skip(n - 1) })),
  'interval leaves its timer running': fault('pipelines', (lib) => ({
    interval: (ms) => lib.defer(() => (setInterval(() => {}, ms), lib.interval(ms))),
  })),
  'of comes a microtask late': fault('pipelines', (lib) => ({ of: (...all) => lib.from(all) })),
  'an iterable is read to its end before it is emitted': fault('iterables', (lib) => ({
    concatMap: (f) => lib.concatMap((...args) => [...f(...args)]),
  })),
  'a loop reads ahead': fault('reading', (lib) => ({
    iterateAsync: (operator, input) => lib.toAsyncIterable(lib.flow(lib.from(input), operator)),
  })),
  "the facade's debounce waits too long": fault('facades', (lib) => ({
    preactor: (...args) => {
      const facade = lib.preactor(...args);
      const debounce = facade.debounce.bind(facade);
      return Object.assign(facade, { debounce: (ms, ...rest) => debounce(ms + 1, ...rest) });
    },
  })),
  'a store tells its listeners late': fault('stores', (lib) => ({
    store: (initial) => {
      const store = lib.store(initial);
      return { ...store, set: (value) => queueMicrotask(() => store.set(value)) };
    },
  })),
  "a key's new run does not wait for mapAsync": fault('keys', (lib) => ({
    mapAsync: (f) => lib.mergeMap(f),
  })),
  'a failure cuts no line': fault('lines', (lib) => ({
    splitLines: () => lib.compose(lib.endWith('\n'), lib.splitLines()),
  })),
  'an inner stream has no backpressure': fault('slowLoops', (lib) => ({
    concatMap: (f) => lib.concatMap((...args) => lib.from(f(...args))),
  })),
  'a loop does not wait for an inner one to close': fault('nestedLoops', (lib) => ({
    mergeMap: (f, most) => lib.mergeMap((...args) => lib.from(f(...args)), most),
  })),
  'derive calls its function twice': fault('graphs', (lib) => ({
    derive: (inputs, f) => lib.derive(inputs, (...values) => (f(...values), f(...values))),
  })),
  'derive tells of an equal result': fault('graphs', (lib) => ({
    derive: (inputs, f) => lib.derive(inputs, (...values) => Object(f(...values))),
  })),
  'a call comes a microtask late': fault('handlers', (lib) =>
    handlerWith(lib, (send) => ({ call: (value) => queueMicrotask(() => send(value)) })),
  ),
  'a draft is dropped before a cleanup can flush it': fault('handlers', (lib) => ({
    useHandler: (operator, observer, deps) => {
      const send = lib.useHandler(operator, observer, deps);
      useEffect(() => send.cancel, deps);
      return send;
    },
  })),
  'a flush drops the draft': fault('drafts', (lib) =>
    handlerWith(lib, (send) => ({ flush: send.cancel })),
  ),
  'every old answer of mapLatest is heard': fault('drafts', (lib) => ({
    mapLatest: (f) =>
      lib.compose(
        lib.mapLatest(f),
        lib.mergeMap((answer) => [answer]),
      ),
  })),
  'an old answer before a switchMap is heard': fault('answers', (lib) => ({
    switchMap: (f) =>
      lib.compose(
        lib.switchMap(f),
        lib.mergeMap((answer) => [answer]),
      ),
  })),
  'linger keeps no run': fault('lingering', (lib) => ({ linger: (shared) => lib.flow(shared) })),
};
