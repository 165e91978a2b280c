import * as root from '../src/index.js';
import * as older from '../src/transducers.js';
import { counter, END, record, refusal } from './support/probe.js';

test('has the names of @timkendrick/transducers', () => {
  expect(Object.keys(older).sort().join(' ')).toBe(
    'INIT REDUCED RESULT STEP VALUE array compose deref distinct empty extend filter first flatMap flatten identity isReduced last log map mapAll not reduce reduced scan skip skipUntil skipWhile slice sort sum take takeUntil takeWhile transduce wrap',
  );
});

test("its operators are the root's, but for a distinct that drops only consecutive repeats", () => {
  expect(
    Object.keys(older)
      .filter((name) => root[name] && older[name] !== root[name])
      .sort(),
  ).toEqual(['distinct', 'reduce']);
  expect(older.transduce(older.distinct, older.array, [1, 1, 2, 1])).toEqual([1, 2, 1]);
});

const { INIT, STEP, RESULT, REDUCED, VALUE, deref, extend, identity, not, reduce, reduced, wrap } =
  older;
const add = (total, n) => total + n;

test('the keys are those of the protocol', () => {
  expect([INIT, STEP, RESULT]).toEqual(Object.keys(root.array));
  expect(reduced(1)).toEqual({ [REDUCED]: true, [VALUE]: 1 });
});

test('deref takes the mark off, and leaves what has none', () => {
  expect([reduced(0), 0, null].map(deref)).toEqual([0, 0, null]);
});

test('reduce folds, and at a stop closes the iterator and takes the mark off', () => {
  const [endless, counts] = counter();
  expect([reduce(add, 0, [1, 2]), reduce(add, 'none', [])]).toEqual([3, 'none']);
  expect(reduce((total, n) => (n > 2 ? reduced(total) : total + n), 0, endless)).toBe(3);
  expect(counts).toEqual({ pulls: 3, closings: 1 });
});

test('wrap makes a reducer whose init throws', () => {
  expect(older.transduce(identity, wrap(add), [1, 2], 10)).toBe(13);
  expect(() => older.transduce(identity, wrap(add), [1])).toThrow('wrap needs an initial value');
});

test('extend forwards what it does not replace, with its this', () => {
  const own = {
    first: 5,
    [INIT]() {
      return this.first;
    },
    [STEP]: add,
    [RESULT]: String,
  };
  const through = (overrides) => older.transduce((next) => extend(next, overrides), own, [1, 2]);
  expect(
    [undefined, { init: () => 0 }, { step: Math.max }, { result: (n) => -n }].map(through),
  ).toEqual(['8', '3', '5', -8]);
});

test('an operator on extend runs in a chain, before a timed one too', () => {
  const double = (next) => extend(next, { step: (acc, n) => next[STEP](acc, n * 2) });
  expect(record(root.flow(root.of(1, 2), root.debounce(1), double, root.debounce(1))).seen).toEqual(
    [4, END],
  );
});

test('not gives the opposite, for all arguments', () => {
  expect([not(Object.is)(1, 1), not(Object.is)(1, 2), not(identity)('')]).toEqual([
    false,
    true,
    true,
  ]);
});

test.each([
  ['reduce', [1, 0, []]],
  ['reduce', [add, 0]],
  ['wrap', []],
  ['not', [1]],
  ['extend', [add]],
  ['extend', [root.array, { step: 1 }]],
])('%s refuses %j', (name, args) => {
  expect(() => older[name](...args)).toThrow(refusal(name));
});
