import * as R from 'ramda';
import t from 'transducers-js';
import {
  accumulate,
  array,
  compose,
  delay,
  filter,
  first,
  flatMap,
  last,
  log,
  map,
  reduce,
  slice,
  sort,
  startWith,
  sum,
  take,
  transduce,
} from '../../src/index.js';
import {
  boom,
  END,
  explode,
  failure,
  isEven,
  over,
  play,
  probe,
  useFakeTime,
} from '../support/probe.js';
import { settle } from '../support/uncaught.js';

useFakeTime();

const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const ours = compose(filter(isEven), take(3), accumulate(2, true, array));

describe('Ramda', () => {
  test('its operators run in pipe and transduce', () => {
    expect(over([R.filter(isEven), map((n) => n + 1), R.take(3), R.aperture(2)], DIGITS)).toEqual([
      [3, 5],
      [5, 7],
    ]);
    expect(over([R.chain((n) => [n, n]), take(3)], DIGITS)).toEqual([1, 1, 2]);
    expect(over([R.take(2), take(2), R.take(2)], DIGITS)).toEqual([1, 2]);
  });

  test('its chain, which runs the result step after every value, does not end a pipeline', () => {
    const { emit, seen } = probe([R.chain((n) => [n, n]), accumulate(3, true, array)]);
    emit(1, 2, END);
    expect(seen).toEqual([[1, 1, 2], [2], END]);
  });

  test.each([
    ['accumulate', accumulate(2, true, array)],
    ['sort', sort()],
    ['last', last],
    ['reduce', reduce(array)],
  ])('over a list, its chain makes %s flush early, but give each value once', (_, holding) => {
    const chain = compose(
      R.chain((n) => [n]),
      holding,
    );
    expect(transduce(chain, array, [1, 2, 3, 4]).flat()).toEqual([1, 2, 3, 4]);
  });

  test('ours run in its into and transduce', () => {
    expect(R.into([], ours, DIGITS)).toEqual([[2, 4], [6]]);
    expect(
      R.transduce(
        R.compose(
          startWith(0),
          flatMap((n) => [n, n]),
          R.take(5),
          last,
        ),
        R.add,
        10,
        DIGITS,
      ),
    ).toBe(12);
    expect(R.transduce(R.map(String), log, undefined, [1, 2])).toBe('1\n2');
  });

  test('a timed operator works from inside its compose', () => {
    const chain = R.compose(R.map(R.toUpper), delay(10), R.take(2), delay(10));
    expect(play(chain, { 0: 'a', 1: 'b', 2: 'c' })).toEqual([
      [20, 'A'],
      [21, 'B'],
      [21, END],
    ]);
  });

  test('startWith works from inside its compose', async () => {
    const { seen } = probe(R.compose(startWith(1), R.take(1)));
    await settle();
    expect(seen).toEqual([1, END]);
  });

  test('its take is not overrun by feedback or by a later exception', () => {
    const fed = probe(R.take(1), () => fed.emit('again'));
    const thrown = probe([R.take(1), R.map(explode)]);
    fed.emit('a');
    thrown.emit('a', 'b');
    expect([fed.seen, thrown.seen]).toEqual([
      ['a', END],
      [failure(boom), END],
    ]);
  });
});

describe('transducers-js', () => {
  test('its operators run in pipe and transduce', () => {
    expect(over([t.drop(1), take(5), t.partitionAll(2), t.map(String)], DIGITS)).toEqual([
      '2,3',
      '4,5',
      '6',
    ]);
    expect(over([sort(), t.mapcat((n) => [n, n]), t.take(3)], [2, 1])).toEqual([1, 1, 2]);
  });

  test('ours run in its into and transduce', () => {
    expect(t.into([], ours, DIGITS)).toEqual([[2, 4], [6]]);
    expect(t.transduce(t.comp(t.drop(1), slice(1, 2)), sum, DIGITS)).toBe(7);
  });

  test('its flush comes before a timed end', () => {
    expect(play([t.partitionAll(2), delay(10)], { 0: 'a', 1: END })).toEqual([
      [11, ['a']],
      [11, END],
    ]);
  });
});

test.each([
  ['a later stop', [first]],
  ['a later timed stop', [delay(1), first]],
  ['the end', []],
])("a foreign transducer's result step runs once on %s", (_, later) => {
  const result = jest.fn();
  const spy = (next) => ({
    ...map((n) => n)(next),
    '@@transducer/result': (acc) => next['@@transducer/result'](result(acc)),
  });
  play([spy, ...later], { 0: 'a', 5: END });
  expect(result).toHaveBeenCalledTimes(1);
});
