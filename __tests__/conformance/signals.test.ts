import {
  catchError,
  coalesce,
  concatMap,
  defer,
  exhaustMap,
  mapAsync,
  mapLatest,
  mergeMap,
  pipe,
  repeat,
  retry,
  switchMap,
} from '../../src/index.js';
import { boom, probe } from '../support/probe.js';

let made;
const { AbortController: Real } = globalThis;
beforeEach(() => {
  made = 0;
  globalThis.AbortController = class extends Real {
    count = made++;
  };
});
afterEach(() => (globalThis.AbortController = Real));

const never = () => new Promise(() => {});
const inner = pipe(defer(never));

/** Each gives a callback that hands its second argument to `see`, in a way that `length` hides. */
const seeing = {
  'two parameters': (see) => (_, signal) => see(signal),
  'a rest parameter':
    (see) =>
    (...args) =>
      see(args[1]),
  'a default':
    (see) =>
    (_, signal = undefined) =>
      see(signal),
  'a first default':
    (see) =>
    (value = 0, signal) =>
      see(signal, value),
  arguments: (see) =>
    function () {
      // eslint-disable-next-line prefer-rest-params
      return ((all) => see(all[1]))(arguments);
    },
  'a mock': (see) => jest.fn((_, signal) => see(signal)),
  'a bound function': (see) => ((_, __, signal) => see(signal)).bind(null, 0),
  'a proxy': (see) => new Proxy(() => {}, { apply: (_, __, args) => see(args[1]) }),
  'a false toString': (see) =>
    Object.assign((_, signal) => see(signal), { toString: () => 'x => x' }),
  'an arrow in a comment': (see) => (_ /* => */, signal) => see(signal),
  'an arrow as a name': (see) =>
    ({
      '=>'(_, signal) {
        return see(signal);
      },
    })['=>'],
};

const operators = {
  switchMap,
  concatMap,
  mergeMap,
  exhaustMap,
  catchError,
  mapAsync,
  mapLatest,
  coalesce,
};

describe.each(Object.entries(operators))('%s', (_, operator) => {
  const start = (callback) => {
    const run = probe(operator(callback));
    if (operator === catchError) run.fail(boom);
    else run.emit(1);
    run.unsubscribe();
  };

  test.each(Object.entries(seeing))(
    'gives a signal that aborts to a callback with %s',
    (_, make) => {
      const see = jest.fn(never);
      start(make(see));
      expect(see.mock.calls.map(([signal]) => signal.aborted)).toEqual([true]);
    },
  );

  test('makes no controller for an arrow function with one parameter or none', () => {
    [() => inner, ($) => $ && inner, async (_1) => _1 && never()].forEach(start);
    expect(made).toBe(0);
  });
});

test.each(Object.entries({ defer, retry, repeat }))(
  '%s makes a controller unless its callback is an arrow function with no parameter',
  (_, source) => {
    const see = jest.fn(never);
    for (const open of [never, (signal) => see(signal), (...args) => see(args[0])])
      pipe(source(open)).subscribe()();
    expect([made, see.mock.calls.map(([signal]) => signal.aborted)]).toEqual([2, [true, true]]);
  },
);
