import {
  array,
  compose,
  debounce,
  delay,
  first,
  last,
  map,
  reduced,
  skip,
  sort,
  sum,
  take,
  transduce,
} from '../../src/index.js';
import { boom, counter, explodeOn, over, refusal } from '../support/probe.js';

test('pulls no more than it needs, and closes the iterator', () => {
  const [endless, counts] = counter();
  expect(transduce(take(3), array, endless)).toEqual([1, 2, 3]);
  expect(counts).toEqual({ pulls: 3, closings: 1 });
});

test('pulls nothing when nothing is wanted', () => {
  const [endless, counts] = counter();
  expect(transduce(compose(map(String), take(0)), array, endless)).toEqual([]);
  expect(counts.pulls).toBe(0);
});

test('closes the iterator, and runs the result step, when a callback throws', () => {
  const [endless, counts] = counter();
  const result = jest.fn();
  expect(() =>
    transduce(map(explodeOn(2)), { ...sum, '@@transducer/result': result }, endless),
  ).toThrow(boom);
  expect(counts).toEqual({ pulls: 2, closings: 1 });
  expect(result.mock.calls).toEqual([[1]]);
});

test('runs the result step for an empty input and after a stop', () => {
  const text = { ...array, '@@transducer/result': JSON.stringify };
  expect(transduce(take(1), text, [])).toBe('[]');
  expect(transduce(take(1), text, [1, 2])).toBe('[1]');
});

test('takes a plain function with an initial value, undefined included', () => {
  expect(transduce(skip(1), (a, b) => a + b, [1, 2, 3], 10)).toBe(15);
  expect(transduce(first, (a, b) => [a, b], [1], undefined)).toEqual([undefined, 1]);
});

test('starts a reducer object from an initial value if given one', () => {
  expect(transduce(first, array, [2], [1])).toEqual([1, 2]);
});

test('stops when the reducer does', () => {
  expect(transduce(compose(), (a, b) => (b > 2 ? reduced(a) : a + b), counter()[0], 0)).toBe(3);
});

test('never leaks the stop wrapper', () => {
  expect(over([take(2), take(2)], [1, 2, 3])).toEqual([1, 2]);
  expect(over([last, first], [1, 2, 3])).toEqual([3]);
  expect(over([sort(), take(1)], [2, 1, 3])).toEqual([1]);
});

test("calls a reducer's methods with their this", () => {
  class Tally {
    #count = 0;
    '@@transducer/init'() {
      this.#count = 10;
    }
    '@@transducer/step'() {
      this.#count++;
    }
    '@@transducer/result'() {
      return this.#count;
    }
  }
  expect(transduce(compose(map(String), last), new Tally(), [1, 2])).toBe(11);
});

test('says to use pipe for a timed operator, whatever the reducer', () => {
  expect(() => transduce(debounce(1), array, [])).toThrow('debounce needs pipe()');
  expect(() => transduce(delay(1), (a) => a, [], null)).toThrow('delay needs pipe()');
});

test.defaultBuild('refuses wrong arguments', () => {
  expect(() => transduce(null, array, [])).toThrow('transduce needs a function');
  expect(() => transduce(first, null, [])).toThrow(refusal('transduce'));
  expect(() => transduce(first, array, undefined)).toThrow('transduce needs an iterable');
  expect(() => transduce(first, (a) => a, [])).toThrow('transduce needs an initial value');
});
