import { pipe, timeout } from '../../src/index.js';
import { END, failure, manual, play, record, useFakeTime, wait } from '../support/probe.js';

useFakeTime();

const timedOut = failure(expect.objectContaining({ name: 'TimeoutError' }));

test('fails and ends when the first value is late', () => {
  expect(play(timeout(10), { 11: 'a' })).toEqual([
    [10, timedOut],
    [10, END],
  ]);
});

test('counts from the last value', () => {
  expect(play(timeout(10), { 9: 'a', 18: 'b' })).toEqual([
    [9, 'a'],
    [18, 'b'],
    [28, timedOut],
    [28, END],
  ]);
});

test('passes nothing after its failure, not even feedback', () => {
  const { source, emit, attached } = manual();
  const pipeline = pipe(source, timeout(10)).on('fail', () => emit('late'));
  const { seen } = record(pipeline);
  wait(10);
  expect([seen, attached()]).toEqual([[timedOut, END], false]);
});
