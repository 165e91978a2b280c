import { notWhitin, notWithin } from '../../src/index.js';
import { play, useFakeTime } from '../support/probe.js';

useFakeTime();

test('passes values outside the span, bounds included in it', () => {
  expect(play(notWithin(10, 20), { 9: 'a', 10: 'b', 20: 'c', 21: 'd' })).toEqual([
    [9, 'a'],
    [21, 'd'],
  ]);
});

test('has the old spelling too', () => {
  expect(notWhitin).toBe(notWithin);
});
