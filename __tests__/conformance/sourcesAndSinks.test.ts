import { readdirSync } from 'node:fs';
import * as rx from 'rxjs';
import * as p from '../../src/index.js';
import { boom, END, explode, failure, manual, record, useFakeTime } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

useFakeTime();

const FALSY = [undefined, null, 0, '', false, NaN];
const namesIn = (folder) =>
  readdirSync(folder)
    .map((file) => file.replace('.ts', ''))
    .sort();
const unwrap = p.map(([value]) => value);

/** Each source, made so that it gives what is emitted on `input`, or else one value of its own. */
const sources = {
  combineLatest: ({ source }) => p.pipe(p.combineLatest(source), unwrap),
  concat: ({ source }) => p.concat(p.of(), source),
  create: ({ source }) => p.create((observer) => p.pipe(source).subscribe(observer)),
  defer: ({ source }) => p.defer(() => source),
  derive: (_, value) =>
    p.pipe(
      p.derive(p.store(0), () => value),
      p.delay(1),
      p.first,
    ),
  from: ({ source }) => p.from(rx.from(p.toObservable(source))),
  fromEvent: ({ source }) => source,
  fromEventArgs: ({ emitter }) => p.pipe(p.fromEventArgs(emitter, 'x', { end: 'end' }), unwrap),
  fromObserver: ({ source }) => {
    class Observer {
      constructor(tell) {
        this.observe = () => (this.disconnect = p.flow(source).subscribe((entry) => tell([entry])));
      }
    }
    return p.pipe(p.fromObserver(Observer, {}), p.first);
  },
  fromPromise: (_, value) => p.fromPromise(Promise.resolve(value)),
  fromStore: (input) => {
    const subscribe = (listener) => p.pipe(input.source).subscribe(listener);
    return p.pipe(p.fromStore({ subscribe }), p.first);
  },
  interval: (_, value) =>
    p.pipe(
      p.interval(1),
      p.first,
      p.map(() => value),
    ),
  linger: ({ source }) => p.linger(p.pipe(source), 0),
  merge: ({ source }) => p.merge(source, p.merge()),
  of: (_, value) => p.pipe(p.of(value), p.delay(1)),
  race: ({ source }) => p.race(p.interval(100), source),
  repeat: ({ source }) => p.repeat(source, { times: 0 }),
  replay: ({ source }) => p.defer(() => p.replay(source)),
  retry: ({ source }) => p.retry(source),
  store: (_, value) => p.pipe(p.store(value), p.delay(1), p.first),
  subject: ({ source }) =>
    p.pipe(
      p.create((observer) => {
        const input = p.subject();
        input.subscribe(observer);
        return p.pipe(source).subscribe(input);
      }),
    ),
  timer: (_, value) =>
    p.pipe(
      p.timer(1),
      p.map(() => value),
    ),
  zip: ({ source }) => p.pipe(p.zip(source), unwrap),
};

/** Each sink, made so that it passes the first value of `source` to `hear`, and then leaves. */
const sinks = {
  toAsyncIterable: async (source, hear) => {
    for await (const value of p.toAsyncIterable(source)) return hear(value);
  },
  toObservable: (source, hear) => rx.firstValueFrom(rx.from(p.toObservable(source))).then(hear),
  toPromise: (source, hear) => p.toPromise(source, (_, value) => p.reduced(value)).then(hear),
  toStore: (source, hear) => {
    const leave = p.toStore(source, 'initial').subscribe((value) => {
      if (value === 'initial') return;
      leave();
      hear(value);
    });
  },
};

const pass = async () => {
  jest.advanceTimersByTime(10);
  await settle();
};

test('every source and sink is in this suite, but for those that take no source', () => {
  expect(Object.keys(sources)).toEqual(namesIn('src/sources'));
  expect(['iterate', 'iterateAsync', ...Object.keys(sinks), 'toTransformStream']).toEqual(
    namesIn('src/sinks'),
  );
});

describe.each(Object.entries(sources))('%s', (name, make) => {
  let input;
  const expectNothingLeft = () =>
    expect([input.attached(), jest.getTimerCount()]).toEqual([false, 0]);
  beforeEach(() => {
    input = manual();
  });
  afterEach(expectNothingLeft);

  test.each(FALSY.map((value) => [value]))(
    'is lazy, gives %p to two runs at once, and ends each once',
    async (value) => {
      const source = make(input, value);
      expectNothingLeft();
      const runs = [record(p.pipe(source)), record(p.pipe(source))];
      input.emit(value, END, END);
      await pass();
      for (const { seen } of runs) expect(seen).toStrictEqual([value, END]);
    },
  );

  test('is released by an early stop, despite feedback, and can be used again', async () => {
    const source = make(input, 1);
    for (let round = 0; round < 2; round++) {
      const { seen } = record(p.pipe(source, p.first), () => input.emit(2));
      input.emit(1);
      await pass();
      expect(seen).toEqual([1, END]);
    }
  });

  test('still ends after a callback throws', async () => {
    const { seen } = record(p.pipe(make(input, 1), p.map(explode)));
    input.emit(1, END);
    await pass();
    expect(seen).toEqual([failure(boom), END]);
  });

  test('is released and silent as soon as the listener leaves', async () => {
    const { seen, unsubscribe } = record(p.pipe(make(input, 1)));
    unsubscribe();
    if (name === 'linger') jest.advanceTimersByTime(0);
    expectNothingLeft();
    await pass();
    expect(seen).toEqual([]);
  });
});

describe.each(Object.entries(sinks))('%s', (_, consume) => {
  test.each(FALSY.map((value) => [value]))(
    'gives %p to two consumers, and releases the source when they leave',
    async (value) => {
      const { source, emit, attached } = manual();
      const hear = jest.fn();
      consume(source, hear);
      consume(source, hear);
      emit(value, 'unwanted');
      await settle();
      expect([hear.mock.calls, attached()]).toStrictEqual([[[value], [value]], false]);
    },
  );
});

describe.each(['combineLatest', 'concat', 'merge', 'race', 'zip'])('%s', (name) => {
  test.defaultBuild('refuses an array, and says to spread it', () => {
    expect(() => p[name]([p.of()])).toThrow(`${name} needs sources: spread the array`);
  });
});
