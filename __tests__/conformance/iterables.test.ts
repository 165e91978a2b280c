import * as rx from 'rxjs';
import {
  catchError,
  concatMap,
  create,
  exhaustMap,
  filter,
  from,
  map,
  mergeMap,
  of,
  pipe,
  switchMap,
  take,
  tap,
  until,
  withLatestFrom,
} from '../../src/index.js';
import { boom, counter, END, explode, failure, manual, probe, record } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

const three = (key) => [0, 1, 2].map((i) => key + i);
const current = (value) => from(new rx.BehaviorSubject(value));

describe.each(Object.entries({ switchMap, concatMap, exhaustMap, mergeMap }))(
  '%s',
  (_, flatten) => {
    test('gives an iterable to the listeners that are chained on an error listener', async () => {
      const [a, b] = [[], []];
      pipe(
        current([1, 2]),
        flatten((items) => items),
      )
        .on('error', explode)
        .on('data', (n) => a.push(n))
        .on('data', (n) => b.push(n));
      await settle();
      expect([a, b]).toEqual([
        [1, 2],
        [1, 2],
      ]);
    });

    test('keeps the values behind such an iterable in order, and loses none', async () => {
      const keys = new rx.ReplaySubject();
      ['a', 'b'].forEach((key) => keys.next(key));
      const seen = [];
      pipe(from(keys), flatten(three))
        .on('error', explode)
        .on('data', (item) => seen.push(item));
      keys.next('c');
      expect(seen).toEqual(['a', 'b', 'c'].flatMap(three));
      await settle();
      expect(seen).toHaveLength(9);
    });

    test('does not put off an iterable whose source ends as it is attached', () => {
      const seen = [];
      pipe(
        of(1, 2),
        flatten((n) => [n, n]),
        tap((n) => seen.push(n)),
      ).subscribe({ error: explode });
      expect(seen).toEqual([1, 1, 2, 2]);
    });

    test('closes an iterable that was put off, and begins no more, if the listener leaves', async () => {
      const [endless, counts] = counter();
      const project = jest.fn(() => endless);
      const twice = create(({ next }) => [1, 2].forEach(next));
      pipe(twice, flatten(project)).on('error', explode).dispose();
      await settle();
      expect([counts.closings, project.mock.calls.length]).toEqual([1, 1]);
    });

    test.each([
      ['a signal', (stop = new AbortController()) => [stop.signal, () => stop.abort()]],
      ['a source', (stop = manual()) => [stop.source, () => stop.emit(0)]],
    ])('is cut short by a later until on %s', (_, make) => {
      const [notifier, stop] = make();
      const [endless, counts] = counter();
      const chain = [
        flatten(() => endless),
        until(manual().source),
        map((n) => n),
        until(notifier),
      ];
      const { emit, seen } = probe(chain, (n) => n === 2 && [emit('more'), stop()]);
      emit('go');
      expect([seen, counts]).toEqual([[1, 2, END], { pulls: 2, closings: 1 }]);
    });

    test('is not cut short by an earlier until', () => {
      const stop = new AbortController();
      const { emit, seen } = probe([until(stop.signal), flatten(three)], () => stop.abort());
      emit('a');
      expect(seen).toEqual([...three('a'), END]);
    });

    test('gives the whole iterable of a value that was raised before the abort', () => {
      const stop = new AbortController();
      const raise = (item) => item === 'go' && [emit(three('a')), stop.abort()];
      const { emit, seen } = probe([
        tap(raise),
        filter(Array.isArray),
        flatten((all) => all),
        until(stop.signal),
      ]);
      emit('go');
      expect(seen).toEqual([...three('a'), END]);
    });
  },
);

test("a later until cuts catchError's iterable short", () => {
  const stop = new AbortController();
  const { fail, seen } = probe([catchError(() => three('a')), until(stop.signal)], () =>
    stop.abort(),
  );
  fail(boom);
  expect(seen).toEqual(['a0', END]);
});

test.each(Object.entries({ concatMap, exhaustMap, mergeMap }))(
  'under feedback, %s finishes one iterable before the next',
  (_, flatten) => {
    const { emit, seen } = probe(flatten(three), (item) => item === 'a1' && emit('b'));
    emit('a');
    expect(seen).toEqual([...three('a'), ...three('b')]);
  },
);

describe('under feedback, switchMap', () => {
  test('drops the rest of an iterable, and closes it before the next begins', () => {
    const log = [];
    function* items(key) {
      try {
        yield* three(key);
      } finally {
        log.push(`closed ${key}`);
      }
    }
    const next = { a1: 'b', b0: 'c' };
    const { emit } = probe(
      switchMap(items),
      (item) => log.push(item) && next[item] && emit(next[item]),
    );
    emit('a');
    expect(log.join()).toBe('a0,a1,closed a,b0,closed b,c0,c1,c2,closed c');
  });

  test('goes on with an iterable if the value does not reach it, and the end waits', () => {
    const { emit, seen } = probe([filter(Boolean), switchMap(three)], () => emit('', END));
    emit('a');
    expect(seen).toEqual([...three('a'), END]);
  });

  test('still ends after an iterable that throws once it goes on', () => {
    function* failing() {
      yield 1;
      explode();
    }
    const { emit, seen } = probe([filter(Boolean), switchMap(failing)], () => emit('', END));
    emit('a');
    expect(seen).toEqual([1, failure(boom), END]);
  });

  test('does not give way to the events of a later operator', () => {
    const aside = manual();
    const { emit, seen } = probe([switchMap(three), withLatestFrom(aside.source)], () =>
      aside.emit('new'),
    );
    aside.emit('old');
    emit('a');
    expect(seen).toEqual(three('a').map((item) => [item, 'old']));
  });

  test('stops at a later take', () => {
    const [endless, counts] = counter();
    const { emit } = probe([filter(Boolean), switchMap(() => endless), take(3)], () => emit(''));
    emit('a');
    expect(counts).toEqual({ pulls: 3, closings: 1 });
  });
});

test('a listener that takes values gets an iterable at once', () => {
  expect(
    record(
      pipe(
        current([1, 2]),
        switchMap((items) => items),
      ),
    ).seen,
  ).toEqual([1, 2]);
});
