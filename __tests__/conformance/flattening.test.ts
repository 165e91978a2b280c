import { of } from 'rxjs';
import {
  array,
  concatMap,
  create,
  exhaustMap,
  first,
  from,
  mergeMap,
  of as ofOurs,
  pipe,
  switchMap,
  take,
  toPromise,
} from '../../src/index.js';
import { boom, counter, END, explode, failure, manual, probe, refusal } from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';

describe.each(Object.entries({ switchMap, concatMap, exhaustMap, mergeMap }))(
  '%s',
  (name, flatten) => {
    test('takes anything that from takes', async () => {
      async function* generate() {
        yield 4;
      }
      const { emit, seen } = probe(flatten((work) => work));
      for (const work of [[1], Promise.resolve(2), from([3]), generate(), of(5)]) {
        emit(work);
        await settle();
      }
      expect(seen).toEqual([1, 2, 3, 4, 5]);
    });

    test.defaultBuild(
      'takes a result that from cannot take as a failure, and goes on',
      async () => {
        const { emit, seen } = probe(flatten((work) => work));
        emit(undefined, [1], END);
        await settle();
        expect(seen).toEqual([failure(refusal(name)), 1, END]);
      },
    );

    test('passes an inner failure on, and the end waits for the inner work', () => {
      const inner = manual();
      const { emit, seen } = probe(flatten(() => inner.source));
      emit('go', END);
      inner.fail(boom);
      inner.emit(1, END);
      expect(seen).toEqual([failure(boom), 1, END]);
      expect(inner.attached()).toBe(false);
    });

    test.each([
      ['the listener leaves', ({ unsubscribe }) => unsubscribe()],
      ['a later operator stops', (_, inner) => inner.emit(1)],
    ])('aborts and releases its work, and starts no more, when %s', (_, act) => {
      const inner = manual();
      const project = jest.fn(() => inner.source);
      const run = probe([flatten(project), first]);
      run.emit('a', 'b');
      const started = project.mock.calls.length;
      act(run, inner);
      expect(project.mock.calls.map(([, signal]) => signal.aborted)).toEqual(
        Array(started).fill(true),
      );
      expect(inner.attached()).toBe(false);
    });

    test("does not abort a promise's work once it has given its value", async () => {
      const signal = await toPromise(
        pipe(
          from([1]),
          flatten(async (_, signal) => signal),
          first,
        ),
      );
      expect(signal.aborted).toBe(false);
    });

    test('ignores the outcome of work whose callback stopped the pipeline', async () => {
      const { emit, unsubscribe } = probe(
        flatten(() => {
          unsubscribe();
          return Promise.reject(boom);
        }),
      );
      emit(1);
      expect(await uncaught()).toEqual([]);
    });

    test('takes an exception from an inner cleanup as a failure', () => {
      const once = create(({ complete }) => {
        complete();
        return explode;
      });
      const { emit, seen } = probe(flatten(() => once));
      emit(1, END);
      expect(seen).toEqual([failure(boom), END]);
    });
  },
);

describe.each(Object.entries({ switchMap, concatMap, exhaustMap, mergeMap }))(
  '%s loses no value',
  (_, flatten) => {
    const outers = { 'a list': from([1, 2, 3]), 'values that come together': ofOurs(1, 2, 3) };
    const inners = {
      'an array': (n) => [n, -n],
      'a generator': function* (n) {
        yield* [n, -n];
      },
      'a source that answers at once': (n) => ofOurs(n, -n),
      'an observable that answers at once': (n) => of(n, -n),
    };
    for (const [outerName, outer] of Object.entries(outers)) {
      test.each(Object.entries(inners))(`of ${outerName}, with %s`, async (_, project) => {
        expect(await toPromise(pipe(outer, flatten(project)), array)).toEqual([
          1, -1, 2, -2, 3, -3,
        ]);
      });
    }

    test('and pulls a plain iterable lazily', () => {
      const [endless, counts] = counter();
      probe([flatten(() => endless), take(2)]).emit(0);
      expect(counts).toEqual({ pulls: 2, closings: 1 });
    });
  },
);
