import {
  accumulate,
  array,
  create,
  delay,
  first,
  fromEvent,
  last,
  limit,
  map,
  mapAll,
  merge,
  mergeMap,
  pipe,
  scan,
  sort,
  startWith,
  take,
  tap,
} from '../../src/index.js';
import {
  boom,
  END,
  explode,
  explodeOn,
  failure,
  manual,
  play,
  probe,
  record,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

useFakeTime();

describe('lazy and shared', () => {
  test('the first listener attaches, all share one run, and the last releases', () => {
    const { source, emit, attached } = manual();
    const f = jest.fn((n) => n);
    const pipeline = pipe(source, map(f));
    expect(attached()).toBe(false);
    const [a, b] = [record(pipeline), record(pipeline)];
    emit(1);
    a.unsubscribe();
    emit(2);
    b.unsubscribe();
    expect([a.seen, b.seen, f.mock.calls.length, attached()]).toEqual([[1], [1, 2], 2, false]);
  });

  test('the end removes the listeners, and a later one starts afresh', () => {
    const { pipeline, emit, seen } = probe([scan((a, b) => a + b, 0), take(2)]);
    emit(1, 1);
    const later = record(pipeline);
    emit(5);
    expect([seen, later.seen]).toEqual([[1, 2, END], [5]]);
  });

  test('a listener added on completion starts a fresh run', () => {
    const { source, emit } = manual();
    const pipeline = pipe(source, first);
    const seen = [];
    const listen = () => pipeline.subscribe({ next: (n) => seen.push(n), complete: listen });
    listen();
    emit(1, 2);
    expect(seen).toEqual([1, 2]);
  });

  test('a pipeline disposed by an earlier listener of the subject hears nothing', () => {
    const { source, emitter, emit, fail } = manual();
    const pipeline = pipe(source, delay(10));
    emitter.on('x', pipeline.dispose).on('fail', pipeline.dispose);
    const a = record(pipeline);
    emit(1);
    const b = record(pipeline);
    fail(boom);
    expect([a.seen, b.seen, jest.getTimerCount()]).toEqual([[], [], 0]);
  });

  test('an event that a cleanup raises on leaving meets no callback', () => {
    const [before, project] = [jest.fn(), jest.fn(() => create(() => () => emit('late')))];
    const { emit, unsubscribe } = probe([tap(before), mergeMap(project)]);
    emit('a');
    unsubscribe();
    expect([before.mock.calls.length, project.mock.calls.length]).toEqual([1, 1]);
  });

  test('a source is released even if the listener left while it was being attached', () => {
    const cleanup = jest.fn();
    const pipeline = pipe(
      create(() => {
        pipeline.dispose();
        return cleanup;
      }),
    );
    record(pipeline);
    expect(cleanup).toHaveBeenCalledTimes(1);
  });
});

describe('one event at a time', () => {
  test('every listener sees feedback in the same order', () => {
    const { pipeline, emit, seen } = probe([], (n) => n === 1 && emit(2, 3));
    const other = record(pipeline);
    emit(1);
    expect([seen, other.seen]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
    ]);
  });

  test('an event raised by a callback waits', () => {
    const { emit, seen } = probe(tap((n) => n === 1 && emit(2)));
    emit(1);
    expect(seen).toEqual([1, 2]);
  });

  test('a failure and an end wait their turn too', () => {
    const { pipeline, emit, fail } = probe([], (n) => {
      if (n > 1) return;
      emit(2);
      fail(boom);
      emit(END, 3);
    });
    const { seen } = record(pipeline);
    emit(1);
    expect(seen).toEqual([1, 2, failure(boom), END]);
  });

  test('feedback does not grow the stack', () => {
    const { emit, seen } = probe(
      map((n) => n + 1),
      (n) => n < 50_000 && emit(n),
    );
    emit(0);
    expect(seen).toHaveLength(50_000);
  });
});

describe('a failure does not end a pipeline', () => {
  test("a source's failure goes past the operators at once", () => {
    const { emit, fail, timeline } = probe(delay(10));
    emit(1);
    fail(boom);
    wait(10);
    expect(timeline).toEqual([
      [0, failure(boom)],
      [10, 1],
    ]);
  });

  test('an exception in a timer drops that one event', () => {
    expect(play([delay(10), map(explodeOn(1))], { 0: 1, 1: 2 })).toEqual([
      [10, failure(boom)],
      [11, 2],
    ]);
  });

  test('undefined is a failure like any other', () => {
    const { emit, fail, seen } = probe([]);
    fail(undefined);
    emit(1);
    expect(seen).toStrictEqual([failure(undefined), 1]);
  });
});

describe('nothing is swallowed', () => {
  test('a failure that no listener takes is reported once', async () => {
    const { source, fail } = manual();
    const pipeline = pipe(source).on('x', () => {});
    pipeline.subscribe(() => {});
    fail(boom);
    expect(await uncaught()).toEqual([boom]);
  });

  test("a listener's exception is reported once, and the others still get the event", async () => {
    const { pipeline, emit, seen } = probe([], explode);
    const other = record(pipeline);
    emit(1);
    expect([seen, other.seen]).toEqual([[1], [1]]);
    expect(await uncaught()).toEqual([boom]);
  });

  test('so is one from an error or complete listener', async () => {
    const { source, emit, fail } = manual();
    const pipeline = pipe(source);
    pipeline.subscribe({ error: explode, complete: explode });
    const { seen } = record(pipeline);
    fail('other');
    emit(END);
    expect(seen).toEqual([failure('other'), END]);
    expect(await uncaught()).toEqual([boom, boom]);
  });

  test('a failure raised during the last value arrives before the end', () => {
    const { emit, fail, seen } = probe(first, () => fail(boom));
    emit(1);
    expect(seen).toEqual([1, failure(boom), END]);
  });

  test('a cleanup that throws on unsubscribing is reported, and the others run', async () => {
    const { emit, source, attached } = manual();
    const { unsubscribe } = record(
      pipe(
        merge(
          create(() => explode),
          source,
        ),
        delay(1),
      ),
    );
    emit(1);
    unsubscribe();
    expect([attached(), jest.getTimerCount()]).toEqual([false, 0]);
    expect(await uncaught()).toEqual([boom]);
  });
});

describe('the end flushes', () => {
  test('the source is released at once, before what later operators hold', () => {
    const { emit, attached, timeline } = probe([limit(1), delay(10)]);
    emit(1);
    expect(attached()).toBe(false);
    wait(10);
    expect(timeline).toEqual([
      [10, 1],
      [10, END],
    ]);
  });

  test('each flush runs, and each exception is heard, whatever throws', () => {
    const { emit, seen } = probe([
      sort(),
      map(explodeOn(2)),
      accumulate(9, array),
      mapAll(explode),
      startWith(0),
    ]);
    emit(3, 2, 1, END);
    expect(seen).toEqual([failure(boom), failure(boom), 0, END]);
  });

  test('nothing is flushed if the listener leaves between a stop and its flush', () => {
    const f = jest.fn();
    const { source, emit, fail } = manual();
    const pipeline = pipe(
      source,
      tap(() => fail(boom)),
      first,
      mapAll(f),
    );
    pipeline.on('fail', pipeline.dispose);
    emit(1);
    expect(f).not.toHaveBeenCalled();
  });

  test('a throwing cleanup does not keep the end away', () => {
    const source = create(({ next }) => {
      next(1);
      return explode;
    });
    expect(record(pipe(source, first, last)).seen).toEqual([failure(boom), 1, END]);
  });

  test('a result step that throws does not lose what later operators hold', () => {
    const broken = (next) => ({ ...map((n) => n)(next), '@@transducer/result': explode });
    const { emit, seen } = probe([broken, last]);
    emit(1, END);
    expect(seen).toEqual([failure(boom), 1, END]);
  });

  test('what earlier operators hold is dropped without running later callbacks', () => {
    const f = jest.fn();
    const { emit } = probe([accumulate(2, true, array), tap(f), delay(1), first]);
    emit(1, 2, 3);
    wait(1);
    expect(f.mock.calls).toEqual([[[1, 2]]]);
  });
});

describe('the subject is never changed', () => {
  test('a frozen subject works', () => {
    const target = new EventTarget();
    const subject = Object.freeze({
      addEventListener: target.addEventListener.bind(target),
      removeEventListener: target.removeEventListener.bind(target),
    });
    const { seen } = record(
      pipe(
        fromEvent(subject, 'x'),
        map((event) => event.type),
        first,
      ),
    );
    target.dispatchEvent(new Event('x'));
    expect(seen).toEqual(['x', END]);
  });
});
