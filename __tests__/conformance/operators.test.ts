import { readdirSync } from 'node:fs';
import * as all from '../../operators/index.js';
import {
  array,
  compose,
  iterateAsync,
  map,
  pipe,
  take,
  tap,
  toAsyncIterable,
  transduce,
} from '../../src/index.js';
import {
  boom,
  END,
  explode,
  failure,
  manual,
  probe,
  record,
  refusal,
  useFakeTime,
} from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import {
  fromNothing,
  neverRefuse,
  notifier,
  recipes,
  timedOperators,
  wrongArguments,
} from './recipes.js';

useFakeTime();

const names = Object.keys(all);
const VALUES = [1, 2, 3, 4, 5, 6];
const same = (value) => value;

const pass = async (ms) => {
  await settle();
  jest.advanceTimersByTime(ms);
  await settle();
};

/** Emits values two at a time, with pauses that timers outlast, then ends and lets all finish. */
const drive = async (emit, values = VALUES) => {
  for (const [i, value] of values.entries()) {
    emit(value);
    if (i % 2) await pass(12);
  }
  emit(END);
  await pass(100);
};

const outcome = async (operators, values = VALUES) => {
  const { emit, seen } = probe(operators);
  await drive(emit, values);
  return seen;
};

const expectNothingLeft = ({ attached }) =>
  expect({
    source: attached(),
    notifier: notifier.attached(),
    timers: jest.getTimerCount(),
  }).toEqual({ source: false, notifier: false, timers: 0 });

const expectOneEnd = (seen) => expect(seen.indexOf(END)).toBe(seen.length - 1);

test('every operator file is exported, and has its recipe and its wrong arguments', () => {
  const files = readdirSync('operators').map((file) => file.replace('.ts', ''));
  expect([...names, 'index'].sort()).toEqual(files.sort());
  expect(Object.keys(recipes).sort()).toEqual([...names].sort());
  expect([...Object.keys(wrongArguments), ...neverRefuse].sort()).toEqual([...names].sort());
});

describe.each(names)('%s', (name) => {
  const make = (see = same) => recipes[name](see);
  const hasCallback = recipes[name]?.length > 0;

  test('ends once, after its values, leaving nothing behind', async () => {
    const run = probe(make());
    await drive(run.emit);
    expectOneEnd(run.seen);
    expect(run.seen.length > 1).toBe(name !== 'empty');
    expectNothingLeft(run);
  });

  test('ends once when there were no values', async () => {
    expect(await outcome(make(), [])).toEqual([...(fromNothing[name] ?? []), END]);
  });

  test('can be reused, and run several times at once', async () => {
    const shared = make();
    const alone = await outcome(shared);
    const [a, b] = [probe(shared), probe(shared)];
    await drive((value) => [a, b].forEach(({ emit }) => emit(value)));
    expect([a.seen, b.seen]).toEqual([alone, alone]);
  });

  test.each([[undefined], [null], [0], [''], [false], [NaN]])(
    'treats %p as a value like any other',
    async (falsy) => {
      // Takes each place in turn, and must come out wherever an ordinary value would.
      const ordinary = { valueOf: () => +falsy };
      const swap = (x) => (Array.isArray(x) ? x.map(swap) : x === ordinary ? falsy : x);
      // An array's sort puts undefined last, whatever the comparison says.
      const places = name === 'sort' && falsy === undefined ? [5] : [0, 1, 5];
      for (const place of places) {
        const expected = await outcome(make(), VALUES.with(place, ordinary));
        expect(await outcome(make(), VALUES.with(place, falsy))).toStrictEqual(swap(expected));
      }
    },
  );

  test('lets go of everything when a later operator stops', async () => {
    const firstOut = (await outcome(make())).slice(0, -1).slice(0, 1);
    const run = probe([make(), take(1)], () => queueMicrotask(() => expectNothingLeft(run)));
    await drive(run.emit);
    expect(run.seen).toEqual([...firstOut, END]);
  });

  test('treats an earlier stop as the end', async () => {
    const run = probe([take(2), make()]);
    run.emit(1, 2);
    expect(run.attached()).toBe(false);
    await pass(100);
    const ended = probe(make());
    ended.emit(1, 2, END);
    await pass(100);
    expect(run.seen).toEqual(ended.seen);
  });

  test('is not re-entered by feedback from a listener', async () => {
    let depth = 0;
    let deepest = 0;
    const watch = (next) => {
      const inner = make()(next);
      const step = (acc, value) => {
        deepest = Math.max(deepest, ++depth);
        acc = inner['@@transducer/step'](acc, value);
        depth--;
        return acc;
      };
      return { ...inner, '@@transducer/step': step };
    };
    let fed = 10;
    const run = probe(watch, () => fed < 15 && run.emit(fed++));
    await drive(run.emit);
    expect(deepest).toBe(name === 'empty' ? 0 : 1);
    expectOneEnd(run.seen);
    expectNothingLeft(run);
  });

  test('carries on as before when a later callback throws', async () => {
    const expected = (await outcome(make())).map((value) => (value === END ? END : failure(boom)));
    expect(await outcome([make(), map(explode)])).toEqual(expected);
    expect(await outcome(compose(make(), map(explode)))).toEqual(expected);
  });

  if (hasCallback) {
    test('hands an exception from its callback to the error listeners, and still ends', async () => {
      let calls = 0;
      const run = probe(make((value) => (calls++ ? value : explode())));
      await drive(run.emit);
      expect(run.seen.filter((what) => what?.failure)).toEqual([failure(boom)]);
      expectOneEnd(run.seen);
      expectNothingLeft(run);
    });

    test('leaves nothing behind when its callback unsubscribes', async () => {
      let seenByThen;
      const run = probe(
        make((value) => {
          seenByThen ??= [...run.seen];
          run.unsubscribe();
          queueMicrotask(() => expectNothingLeft(run));
          return value;
        }),
      );
      await drive(run.emit);
      expect(run.seen).toEqual(seenByThen);
    });
  }

  test('leaves nothing behind, whenever the listener leaves', async () => {
    for (let moment = 0; moment <= VALUES.length + 1; moment++) {
      const downstream = jest.fn();
      const run = probe([make(), tap(downstream)]);
      run.emit(...[...VALUES, END].slice(0, moment));
      run.unsubscribe();
      expectNothingLeft(run);
      downstream.mockClear();
      await pass(100);
      expect(downstream).not.toHaveBeenCalled();
    }
  });

  test('leaves nothing behind when the listener leaves on a value', async () => {
    const input = manual();
    const { seen, unsubscribe } = record(pipe(input.source, make()), () => {
      unsubscribe();
      queueMicrotask(() => expectNothingLeft(input));
    });
    await drive(input.emit);
    expect(seen).toHaveLength(1);
  });

  test('gives the same through iterateAsync', async () => {
    const { emit, source } = manual();
    const seen = [];
    const values = iterateAsync(make(), toAsyncIterable(source));
    const reading = (async () => {
      for await (const value of values) seen.push(value);
    })();
    await settle();
    await drive(emit);
    await reading;
    expect([...seen, END]).toEqual(await outcome(make()));
  });

  if (timedOperators.includes(name)) {
    test('tells transduce to use pipe', () => {
      expect(() => transduce(make(), array, VALUES)).toThrow(`${name} needs pipe()`);
    });
  } else {
    test('gives the same over a list', async () => {
      expect([...transduce(make(), array, VALUES), END]).toEqual(await outcome(make()));
    });
  }

  if (wrongArguments[name]) {
    test.defaultBuild('refuses wrong arguments at the call', () => {
      for (const args of wrongArguments[name])
        expect(() => all[name](...args)).toThrow(refusal(name));
    });
  }
});

const withTimer = {
  accumulateInterval: all.accumulateInterval,
  batch: (maxWait, unref) => all.batch({ maxWait, unref }),
  debounce: all.debounce,
  debounceLeading: (ms, unref) => all.debounceLeading(ms, { unref }),
  delay: all.delay,
  perKey: (idle, unref) => all.perKey(same, map(same), { idle, unref }),
  rateLimit: (ms, unref) => all.rateLimit(1, ms, unref),
  throttle: (ms, unref) => all.throttle(ms, { unref }),
  timeout: all.timeout,
};

describe.each(Object.entries(withTimer))('the timer of %s', (name, make) => {
  test.defaultBuild('may be as long as a timer can be, and no longer', () => {
    expect(() => make(2 ** 31 - 1)).not.toThrow();
    for (const ms of [2 ** 31, 2 ** 31 - 0.5])
      expect(() => make(ms)).toThrow(refusal(name, 'RangeError'));
  });

  test('may be a fraction', () => {
    const spy = jest.spyOn(globalThis, 'setTimeout');
    probe(make(1000 / 60)).emit(1);
    const ms = name === 'rateLimit' ? 17 : 1000 / 60;
    expect(spy).toHaveBeenLastCalledWith(expect.any(Function), ms);
    spy.mockRestore();
  });

  test('keeps Node alive unless unref is set', () => {
    const spy = jest.spyOn(globalThis, 'setTimeout');
    const keepsAlive = (unref) => {
      probe(make(10, unref)).emit(1);
      return spy.mock.results.at(-1).value.hasRef();
    };
    expect([undefined, true].map(keepsAlive)).toEqual([true, false]);
    spy.mockRestore();
  });
});

test.defaultBuild('refuses a source where a predicate belongs, and says what to use', () => {
  expect(() => all.takeUntil(notifier.source)).toThrow(/use until$/);
  expect(() => all.skipUntil(notifier.source)).toThrow(/use withLatestFrom$/);
});
