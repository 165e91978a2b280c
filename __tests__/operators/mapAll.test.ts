import { array, mapAll, transduce } from '../../src/index.js';
import { over, probe, refusal } from '../support/probe.js';

test('emits the items of the result at the end', () => {
  expect(
    over(
      mapAll((all) => all.reverse()),
      [1, 2, 3],
    ),
  ).toEqual([3, 2, 1]);
});

test('calls back for an empty input too', () => {
  expect(
    over(
      mapAll((all) => [all.length]),
      [],
    ),
  ).toEqual([0]);
});

test('does not call back when the listener leaves', () => {
  const f = jest.fn();
  probe(mapAll(f)).unsubscribe();
  expect(f).not.toHaveBeenCalled();
});

test.defaultBuild('refuses a result that is not iterable', () => {
  expect(() =>
    transduce(
      mapAll((all) => all.length),
      array,
      [1],
    ),
  ).toThrow(refusal('mapAll'));
});
