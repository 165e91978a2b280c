import _ from 'lodash';
import * as rx from 'rxjs';
import * as root from '../../src/index.js';
import { exampleOf, expressionsUnder, runCode } from '../support/examples.js';
import { boom, END, failure, record, useFakeTime } from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import { counterparts } from './rxjsCounterparts.js';

useFakeTime();

const ours = Object.fromEntries(Object.entries(root).filter(([name]) => name !== 'default'));

/** An expression runs in another realm, whose objects RxJS does not take for plain ones. */
const theirLibrary = {
  ...rx,
  combineLatest: (sources, ...rest) =>
    rx.combineLatest(Array.isArray(sources) ? sources : { ...sources }, ...rest),
};

/** What each gives as it is attached, and then at which times. */
const scripts = {
  'at once': [['a', 'b', 'ccc', END], {}],
  later: [[], { 10: 'a', 20: 'ccc', 22: 'b', 30: 'dd', 31: END }],
  'at once and later': [['a'], { 15: 'bb', 16: 'cc', 45: END }],
  empty: [[END], {}],
  'staying open': [[], { 3: 'a', 7: 'bb', 19: 'c' }],
  'at once, and staying open': [['a', 'bb'], {}],
  'never emitting': [[], {}],
  'ending later': [[], { 5: END }],
  'two in one tick': [[], { 4: ['a', 'bb'], 12: ['c', 'dd', END] }],
  'with empty values at once': [[0, null, undefined, 'a', END], {}],
  'with empty values later': [[], { 2: 'a', 8: 0, 14: [undefined], 24: [null], 33: END }],
  'with null alone': [[], { 6: [null, END] }],
  'failing at once': [['a', boom], {}],
  'failing later, in the tick of a value': [[], { 2: 'a', 13: ['bb', boom] }],
};

/** An inner source has a `prefix`, and the odd ms, since timers that tie may fire in either order. */
const producerOf =
  ([atOnce, later], prefix = '') =>
  (observer) => {
    const send = (what) => {
      if (Array.isArray(what)) return what.forEach(send);
      if (typeof what === 'string') return observer.next(prefix + what);
      if (!what) return observer.next(what);
      if (what === boom) observer.error(boom);
      observer.complete();
    };
    atOnce.forEach(send);
    const timers = Object.entries(later).map(([at, what]) =>
      setTimeout(send, at * 2 + (prefix ? 1 : 0), what),
    );
    return () => timers.forEach(clearTimeout);
  };

/** What an expression gives to `note`, with its time. */
const logged = [];

const timelineOf = async (observable) => {
  const start = Date.now();
  const timeline = [];
  let when = 'as it is subscribed to';
  const note = (what) => timeline.push([Date.now() - start, when, what]);
  const settleLater = () => ((when = 'in a microtask'), settle());
  observable.subscribe({
    // A `Notification` of RxJS's has more members than these.
    next: (value) => note(value?.kind ? [value.kind, value.value] : value),
    error: (error) => note(failure(error)),
    complete: () => note(END),
  });
  await settleLater();
  while (jest.getTimerCount()) {
    when = 'in a timer';
    jest.advanceTimersToNextTimer();
    await settleLater();
  }
  return [timeline, logged.splice(0).map(([at, what]) => [at - start, what])];
};

/** Gives the function that makes what `expression` stands for, from three scripts. */
const compile = (expression, library, sourceOf) => {
  const [add, remove] = [(listener) => listener('heard'), () => {}];
  const note = (what) => void logged.push([Date.now(), what]);
  const names = { ...library, add, remove, note, error: boom, setTimeout };
  const { make } = runCode(`export const make = (source, other, inner) => ${expression};`, names);
  return (first, second, third) => {
    const [source, other] = [first, second].map((script) => sourceOf(producerOf(script)));
    const made = make(source, other, (x) => sourceOf(producerOf(third, x)));
    return typeof made === 'function' ? source.pipe(made) : made;
  };
};

const observableOf = (producer) => new rx.Observable(producer);

/** A failure that a source gives as it is attached is heard after a stop too, as the page says. */
const STOPS_EARLY = /\b(first|take|until|zip)\b/;

/** Checks that `play` gives the same for both, with each script for each source that they use. */
const expectSame = async (theirs, expression, play) => {
  const makeTheirs = compile(theirs, theirLibrary, observableOf);
  const makeOurs = compile(expression, ours, root.create);
  const [expected, seen] = [{}, {}];
  for (const [name, first] of Object.entries(scripts)) {
    for (const otherName of /other|inner/.test(theirs) ? Object.keys(scripts) : ['empty']) {
      const all = [first, scripts[otherName], scripts[otherName]];
      const key = `${name}, with ${otherName}`;
      if (key.includes('failing at once') && STOPS_EARLY.test(expression)) continue;
      expected[key] = await play(makeTheirs(...all));
      seen[key] = await play(root.toObservable(makeOurs(...all)));
    }
  }
  expect(seen).toEqual(expected);
};

const twiceInOneTick = (observable) => timelineOf(rx.of(1, 2).pipe(rx.switchMap(() => observable)));

describe.each([
  ['by itself', timelineOf],
  ['when it is switched away from in the same tick', twiceInOneTick],
])('%s', (_title, play) => {
  const rows = [...expressionsUnder('Short expressions'), ...Object.values(counterparts).flat()];
  test.each(rows)('%s emits, fails and ends when its counterpart does', (theirs, expression) =>
    expectSame(theirs, expression, play),
  );
});

test('each row of the counterparts is compared, here or by a test of its own', () => {
  const names = expressionsUnder('Counterparts').map(([theirs]) => theirs);
  expect(names.length).toBeGreaterThan(30);
  expect(names.filter((name) => !(name in counterparts))).toEqual([]);
});

test.each(expressionsUnder('Sharing'))('%s has its counterpart', (theirs, expression) => {
  const visits = [
    [0, 25],
    [9, 23],
    [29, 41],
    [67, 181],
    [161, 199],
  ];
  const visited = (shared) =>
    rx.merge(
      ...visits.map(([from, to]) =>
        rx.timer(from).pipe(
          rx.mergeMap(() =>
            rx.from(shared).pipe(
              rx.endWith('end'),
              rx.map((what) => `${from}: ${what}`),
              rx.takeUntil(rx.timer(to - from)),
            ),
          ),
        ),
      ),
    );
  return expectSame(theirs, expression, (shared) => timelineOf(visited(shared)));
});

test('the stand-ins for subjects do as they say', () => {
  const page = runCode(exampleOf('from-rxjs', 'Subjects'));
  const { seen } = record(page.latest);
  page.results.set({ error: boom });
  expect(page.latest.get).toThrow(boom);
  page.results.set({ value: 1 });
  expect(seen).toEqual([0, failure(boom), 1]);

  const runs = [record(page.counted), record(page.counted)];
  runs[0].unsubscribe();
  page.values.next(5);
  expect([page.listeners, runs[1].seen, page.behaviour.get()]).toEqual([1, [5], 5]);
});

test('a failure that comes as the source is attached is heard, even after a stop', () => {
  const producer = producerOf(scripts['failing at once']);
  expect(record(root.flow(root.create(producer), root.first)).seen).toEqual([
    'a',
    failure(boom),
    END,
  ]);
});

test('what RxJS accepts and we refuse is as the page says', () => {
  for (const [theirs, own, number] of [
    [rx.delay, root.delay, -1],
    [rx.take, root.take, 1.5],
    [rx.bufferCount, (size) => root.batch({ size }), 0],
  ]) {
    expect(() => theirs(number)).not.toThrow();
    expect(() => own(number)).toThrow(TypeError);
  }
  expect([
    'next' in new rx.Subject().pipe(rx.skip(1)),
    'next' in root.flow(root.subject()),
  ]).toEqual([true, false]);
});

test('a stop from a listener overtakes its value, unless it takes the same way', () => {
  const heard = (stopping, stopBy) => {
    const [values, stop] = [root.subject(), root.subject()];
    const feedBack = (n) => n === 1 && [values.next(2), stopBy(values, stop).next(0)];
    const { seen } = record(root.flow(values, stopping(stop)), feedBack);
    values.next(1);
    return seen;
  };
  expect(heard(root.until, (_values, stop) => stop)).toEqual([1, END]);
  expect(
    heard(
      () => root.takeWhile(Boolean),
      (values) => values,
    ),
  ).toEqual([1, 2, END]);
});

test('onOneQueue gives the order of observeOn(queueScheduler), which a plain flow does not', () => {
  const orderWith = (subjectOf, observe) => {
    const [a, b, order] = [subjectOf(), subjectOf(), []];
    observe(a).subscribe((n) => order.push(`a begins`) && (b.next(n), order.push('a ends')));
    observe(b).subscribe({ next: () => order.push('b'), error: () => order.push('b fails') });
    a.next(1);
    b.error(boom);
    return order;
  };
  const { onOneQueue } = runCode(exampleOf('from-rxjs', 'One queue for all'));
  const theirs = orderWith(() => new rx.Subject(), rx.observeOn(rx.queueScheduler));
  expect(orderWith(root.subject, (source) => root.flow(onOneQueue(source)))).toEqual(theirs);
  expect(orderWith(root.subject, root.flow)).toEqual(['a begins', 'b', 'a ends', 'b fails']);
  expect(theirs).toEqual(['a begins', 'a ends', 'b', 'b fails']);
});

test('a replay inside through opens the source for each listener, and one around the flow once', () => {
  const opensWith = (share) => {
    const producer = jest.fn();
    const shared = share(root.create(producer));
    [shared, shared].forEach((source) => record(source));
    return producer.mock.calls.length;
  };
  const inside = (source) =>
    root.flow(
      source,
      root.through((input) => root.replay(input)),
    );
  expect([inside, (source) => root.replay(root.flow(source))].map(opensWith)).toEqual([2, 1]);
});

describe('an operator of your own', () => {
  const { cachedIn } = runCode(exampleOf('from-rxjs', 'Operators of your own'), {
    search: async () => [],
    show: () => {},
  });
  const plainly = (source, own) => own(source);
  const inThrough = (source, own) => root.flow(source, root.through(own));

  test('sends no request for what it has cached, unless it is inside through', () => {
    const requestsWith = (apply) => {
      const request = jest.fn();
      const cache = new Map([['key', 0]]);
      const { seen } = record(
        apply(root.create(request), (source) => cachedIn(cache, 'key', source)),
      );
      return [seen, request.mock.calls.length];
    };
    expect([plainly, inThrough].map(requestsWith)).toEqual([
      [[0, END], 0],
      [[0, END], 1],
    ]);
  });

  test("gets a store's value at a second subscription, unless it is inside through", async () => {
    const seenWith = async (apply) => {
      const { seen } = record(
        apply(root.store(1), (source) =>
          root.flow(
            root.timer(5),
            root.switchMap(() => source),
          ),
        ),
      );
      await jest.advanceTimersByTimeAsync(5);
      return seen;
    };
    expect([await seenWith(plainly), await seenWith(inThrough)]).toEqual([[1], []]);
  });
});

test("toObservable is no observable to NestJS's test, which is RxJS's, until it has been through from", () => {
  const ours = root.toObservable(root.of(1));
  expect([ours, rx.from(ours)].map(rx.isObservable)).toEqual([false, true]);
});

test.each([
  ['map', 'map', String],
  ['filter', 'filter', Boolean],
  ['take', 'take', 2],
  ['takeWhile', 'takeWhile', Boolean],
  ['flatMap', 'flatMap', (x) => [x, x]],
  ['drop', 'skip', 2],
  ['dropWhile', 'skipWhile', Boolean],
  ['uniq', 'distinct'],
  ['uniqBy', 'distinctBy', Boolean],
  ['sortedUniq', 'dedupe'],
])("lodash's %s is our %s", (theirs, name, argument = undefined) => {
  const args = argument ? [argument] : [];
  const items = [1, 1, 0, null, undefined, 2, 0];
  expect(root.transduce(root[name](...args), root.array, items)).toEqual(_[theirs](items, ...args));
});

test('from an iterable comes after of, and of its items in order', async () => {
  const orderWith = (first) => root.toPromise(root.merge(first, root.of(3)), root.array);
  expect([await orderWith(root.from([1, 2])), await orderWith(root.of(1, 2))]).toEqual([
    [3, 1, 2],
    [1, 2, 3],
  ]);
});

test('a subject that stands for publishReplay gives a late listener its values, and no failure', () => {
  const published = root.subject({ replay: 1 });
  record(published);
  root.flow(root.create(producerOf(scripts['failing at once']))).subscribe(published);
  expect(record(published).seen).toEqual(['a', END]);
  expect('next' in root.flow(published)).toBe(false);
});

describe('the three rules', () => {
  const twoListeners = (chain) => {
    const seen = [];
    for (const name of 'ab') chain.subscribe((value) => seen.push(name + value));
    return seen;
  };

  test('source.pipe is flow', () => {
    const seen = twoListeners(root.flow(root.store(1), root.startWith(0)));
    expect(seen).toEqual(twoListeners(new rx.BehaviorSubject(1).pipe(rx.startWith(0))));
    expect(seen).toEqual(['a0', 'a1', 'b0', 'b1']);
  });

  test('share is pipe', () => {
    const seen = twoListeners(root.pipe(root.store(1)));
    expect(seen).toEqual(twoListeners(new rx.BehaviorSubject(1).pipe(rx.share())));
    expect(seen).toEqual(['a1']);
  });

  test('a failure ends nothing, unless complete follows it', () => {
    const heard = (producer) => {
      const seen = [];
      const note = (what) => seen.push(what);
      root.flow(root.create(producer)).subscribe({ next: note, error: note });
      return seen;
    };
    const failing = (isFinal) => (observer) => {
      observer.error(boom);
      if (isFinal) observer.complete();
      observer.next('more');
    };
    expect([heard(failing(false)), heard(failing(true))]).toEqual([[boom, 'more'], [boom]]);
  });
});
