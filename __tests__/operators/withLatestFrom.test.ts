import { create, of, pipe, store, withLatestFrom } from '../../src/index.js';
import { boom, END, failure, manual, probe, record } from '../support/probe.js';

test('drops values until all have given one, and outlasts their failures and ends', () => {
  const [a, b] = [manual(), manual()];
  const { emit, seen } = probe(withLatestFrom(a.source, b.source));
  b.emit('b1', undefined, END);
  emit(1);
  a.emit('a');
  a.fail(boom);
  emit(2, END);
  expect(seen).toStrictEqual([failure(boom), [2, 'a', undefined], END]);
  expect(a.attached()).toBe(false);
});

test('attaches them before the main source', () => {
  const count = store(0);
  const { seen } = record(pipe(count, withLatestFrom(count, of('x'))));
  count.set(1);
  expect(seen).toEqual([
    [0, 0, 'x'],
    [1, 1, 'x'],
  ]);
});

test('does not hear a failure that leaving the main source brings about', () => {
  let failAside;
  const aside = create(({ error }) => void (failAside = error));
  const main = create(() => () => failAside(boom));
  const { seen, unsubscribe } = record(pipe(main, withLatestFrom(aside)));
  unsubscribe();
  expect(seen).toEqual([]);
});
