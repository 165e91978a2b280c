import { debounceLeading } from '../../src/index.js';
import { END, play, useFakeTime } from '../support/probe.js';

useFakeTime();

const script = { 1: 'a', 3: 'b', 5: 'c', 12: 'd', 14: END };

test('emits the value that begins a burst, however long that lasts', () => {
  expect(play(debounceLeading(3), script)).toEqual([
    [1, 'a'],
    [12, 'd'],
    [14, END],
  ]);
});

test('with trailing, emits the last value of a burst of several too', () => {
  expect(play(debounceLeading(3, { trailing: true }), script)).toEqual([
    [1, 'a'],
    [8, 'c'],
    [12, 'd'],
    [14, END],
  ]);
});

test('the end flushes a trailing value', () => {
  expect(play(debounceLeading(3, { trailing: true }), { 1: 'a', 2: 'b', 3: END })).toEqual([
    [1, 'a'],
    [3, 'b'],
    [3, END],
  ]);
});
