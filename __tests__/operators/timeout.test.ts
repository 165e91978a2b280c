import { delay, pipe, timeout } from '../../src/index.js';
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

test.each([
  [{ first: 10 }, {}, 10, 10],
  [{ first: 10, each: 3 }, { 9: 'a', 11: 'b' }, 14, 3],
  [{ first: 3, each: 10 }, { 2: 'a' }, 12, 10],
  [{ each: 3 }, {}, 3, 3],
])(
  'with %j and the values %j, fails at %i and names the limit of %i',
  (limits, script, time, ms) => {
    const late = failure(
      expect.objectContaining({ name: 'TimeoutError', message: `no value within ${ms} ms` }),
    );
    expect(play(timeout(limits), script).slice(-2)).toEqual([
      [time, late],
      [time, END],
    ]);
  },
);

test('with first alone, sets no limit after the first value', () => {
  expect(play(timeout({ first: 10 }), { 9: 'a', 999: 'b' })).toEqual([
    [9, 'a'],
    [999, 'b'],
  ]);
});

test('does not count the time that a listener takes', () => {
  const { source, emit } = manual();
  const { seen } = record(pipe(source, timeout(300)), (value) => value === 'slow' && wait(400));
  emit('slow');
  wait(20);
  emit('next');
  wait(299);
  expect(seen).toEqual(['slow', 'next']);
  wait(1);
  expect(seen).toEqual(['slow', 'next', timedOut, END]);
});

test('lets a timer of the same length that a value starts fire first', () => {
  expect(play([timeout(10), delay(10)], { 1: 'a' })).toEqual([
    [11, 'a'],
    [11, timedOut],
    [11, END],
  ]);
});

test('starts no countdown after a listener has left at a value', () => {
  const { source, emit } = manual();
  const { unsubscribe } = record(pipe(source, timeout(300)), () => unsubscribe());
  emit('last');
  expect(jest.getTimerCount()).toBe(0);
});
