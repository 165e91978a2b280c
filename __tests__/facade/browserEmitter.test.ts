import { EventEmitter } from 'node:events';
import fc from 'fast-check';
import { Emitter, initEmitter } from '../../src/facade/browserEmitter.js';
import { boom, failure } from '../support/probe.js';

const name = fc.constantFrom(
  'a',
  '__proto__',
  '1',
  Symbol.for('s'),
  'error',
  'newListener',
  'removeListener',
);
const listener = fc.nat(3);
const call = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(
      fc.constantFrom(
        'on',
        'addListener',
        'once',
        'prependListener',
        'prependOnceListener',
        'off',
        'removeListener',
        'listenerCount',
      ),
      name,
      listener,
    ),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constantFrom('emit', 'emit', 'listeners', 'listenerCount', 'removeAllListeners'),
      name,
    ),
  },
  {
    weight: 1,
    arbitrary: fc.tuple(
      fc.constantFrom('eventNames', 'eventNames', 'removeAllListeners', 'getMaxListeners'),
    ),
  },
);

const create = () => {
  const emitter = new Emitter();
  initEmitter(emitter);
  return emitter;
};

/** Makes the calls, and gives all that was returned, thrown and heard. */
const trace = (emitter, calls) => {
  const notes = [];
  // Node sometimes shows a removal listener the wrapper of `once`, against its own docs.
  const show = (x) =>
    x === emitter
      ? 'this'
      : Array.isArray(x)
        ? x.map(show)
        : typeof x === 'function'
          ? listeners.indexOf(x.listener ?? x)
          : x;
  let nested = false;
  const listeners = [0, 1, 2, 3].map(
    (id) =>
      function (...args) {
        notes.push(show([this, id, args]));
        if (id === 2 && args[0] === boom) emitter.off('a', listeners[1]);
        if (id === 3 && args[0] === boom && !nested) {
          nested = true;
          emitter.emit('a', boom);
          nested = false;
        }
      },
  );
  for (const [method, ...args] of calls) {
    if (method === 'emit') args.push(boom, 'more');
    else if (args.length > 1) args[1] = listeners[args[1]];
    try {
      notes.push(show(emitter[method](...args)));
    } catch (error) {
      // jest's errors are of another realm than Node's, so Node wraps them.
      notes.push(failure(error.context ?? error));
    }
  }
  return notes;
};

test("has every method of Node's emitter", () => {
  const methodsOf = ({ prototype }) =>
    Object.getOwnPropertyNames(prototype)
      .filter((key) => typeof prototype[key] === 'function')
      .sort();
  expect(methodsOf(Emitter)).toEqual(methodsOf(EventEmitter));
});

test("does what Node's does on the same calls", () => {
  const agree = (calls) =>
    expect(trace(create(), calls)).toEqual(trace(new EventEmitter().setMaxListeners(10), calls));
  fc.assert(fc.property(fc.array(call, { maxLength: 25, size: 'max' }), agree), {
    seed: 1,
    numRuns: 2000,
  });
});

describe.each([
  ['ours', create],
  ["Node's", () => new EventEmitter()],
])('%s', (_, make) => {
  test('keeps a maximum', () => {
    expect(make().setMaxListeners(3).getMaxListeners()).toBe(3);
    expect(() => make().setMaxListeners(-1)).toThrow();
  });

  test("wraps an unheard 'error' that is no Error", () => {
    expect(() => make().emit('error', 'text')).toThrow(/^Unhandled error/);
  });

  test('shows the wrapper of once, which fires once', () => {
    const f = jest.fn();
    const [wrapper] = make().once('a', f).rawListeners('a');
    wrapper(1);
    wrapper(2);
    expect([wrapper.listener, f.mock.calls]).toEqual([f, [[1]]]);
  });

  test.defaultBuild('refuses a listener that is not a function', () => {
    for (const method of ['on', 'once', 'off', 'prependListener'])
      expect(() => make()[method]('a', 1)).toThrow(expect.objectContaining({ name: 'TypeError' }));
  });
});
