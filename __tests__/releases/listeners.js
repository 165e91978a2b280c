import { sleep } from './inputs.js';

/** Gives the three functions of a listener, which note what they hear. */
export const observerFor = (world, who, act) => {
  const actor = world.actor(who, act);
  return {
    next: (...values) => [world.note('next', who, values.length > 1 ? values : values[0]), actor()],
    error: (error) => world.note('error', who, error),
    complete: () => world.note('complete', who),
  };
};

/** Loops over an async iterable, with a pause of `ms` after each value. Gives the way to leave. */
export const loopOver = (iterable, { next, error, complete }, ms) => {
  let isWanted = true;
  void (async () => {
    try {
      for await (const value of iterable) {
        next(value);
        if (ms) await sleep(ms);
        if (!isWanted) break;
      }
      complete();
    } catch (failure) {
      error(failure);
    }
  })();
  return () => (isWanted = false);
};

const named = (method, channel) => (_, pipeline, observer, names) => {
  pipeline[method](names[channel], observer[channel]);
  return () => pipeline.off(names[channel], observer[channel]);
};

/** The ways to listen to a pipeline. Each gives the way to leave, if there is one. */
export const listeners = {
  on: named('on', 'next'),
  once: named('once', 'next'),
  onError: named('on', 'error'),
  onceError: named('once', 'error'),
  subscribe: (_, pipeline, observer) => pipeline.subscribe(observer),
  subscribeFunction: (_, pipeline, { next }) => pipeline.subscribe(next),
  subscribeError: (_, pipeline, { error }) => pipeline.subscribe({ error }),
  toPromise: (lib, pipeline, { next, error }) =>
    void lib.toPromise(pipeline, lib.array).then(next, error),
  toAsyncIterable: (lib, pipeline, observer) =>
    loopOver(lib.toAsyncIterable(pipeline), observer, 1),
  toObservable: (lib, pipeline, observer) =>
    lib.toObservable(pipeline).subscribe(observer).unsubscribe,
  toStore: (lib, pipeline, { next }) => lib.toStore(pipeline, 'initial').subscribe(next),
};
