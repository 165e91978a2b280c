import { concat, create, merge, of, pipe, race, switchMap, zip } from '../../src/index.js';
import { boom, END, explode, failure, manual, record, refusal } from '../support/probe.js';

test('passes on all values and failures, releases each source at its end, and ends with the last', () => {
  const [a, b] = [manual(), manual()];
  const { seen } = record(merge(a.source, b.source));
  a.emit(1);
  b.fail(boom);
  a.emit(END);
  expect([a.attached(), b.attached()]).toEqual([false, true]);
  b.emit(2, END);
  expect(seen).toEqual([1, failure(boom), 2, END]);
});

test('releases all sources when the listener leaves', () => {
  const [a, b] = [manual(), manual()];
  record(merge(a.source, b.source)).unsubscribe();
  expect([a.attached(), b.attached()]).toEqual([false, false]);
});

test('keeps feedback in order across sources', () => {
  const [a, b] = [manual(), manual()];
  const { seen } = record(merge(a.source, b.source), (n) => {
    if (n > 1) return;
    a.emit(2);
    b.emit(3);
  });
  a.emit(1);
  expect(seen).toEqual([1, 2, 3]);
});

test('hears nothing from a source after its end', () => {
  const late = create(({ next, error, complete }) => {
    complete();
    next(1);
    error(boom);
    complete();
  });
  expect(record(merge(late, manual().source)).seen).toEqual([]);
});

test('takes an exception from the cleanup of an ended source as a failure', () => {
  const ending = create(({ complete }) => {
    complete();
    return explode;
  });
  expect(record(merge(ending, manual().source)).seen).toEqual([failure(boom)]);
});

test('ends at once with no source', () => {
  expect(record(merge()).seen).toEqual([END]);
});

test.defaultBuild('refuses what is not a source', () => {
  expect(() => merge(manual().source, Promise.resolve())).toThrow(refusal('merge'));
});

test.each([
  ['two merges', (source) => merge(merge(source), manual().source)],
  ['other combiners', (source) => merge(race(concat(zip(source))), manual().source)],
  [
    'inner work',
    (source) =>
      pipe(
        merge(of(0), manual().source),
        switchMap(() => merge(source)),
      ),
  ],
])("takes the exception of an ended source's cleanup as a failure inside %s", (_, wrap) => {
  const ending = create(({ complete }) => {
    complete();
    return explode;
  });
  expect(record(wrap(ending)).seen).toEqual([failure(boom)]);
});
