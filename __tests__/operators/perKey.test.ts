import {
  array,
  compose,
  debounce,
  delay,
  finalize,
  first,
  flatten,
  map,
  mapAsync,
  perKey,
  reduce,
  take,
  through,
} from '../../src/index.js';
import {
  boom,
  END,
  explode,
  explodeOn,
  failure,
  play,
  probe,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

useFakeTime();

const letter = (value) => value[0];

test('runs the operator apart for each key', () => {
  expect(play(perKey(letter, debounce(10)), { 0: 'a1', 1: 'b1', 5: 'a2' })).toEqual([
    [11, 'b1'],
    [15, 'a2'],
  ]);
});

test('keeps a value in its place when the operator answers at once', () => {
  const { emit, seen } = probe([
    flatten,
    perKey(
      letter,
      compose(
        through((same) => same),
        map(explodeOn('b1')),
      ),
    ),
  ]);
  emit(['a1', 'b1', 'a2']);
  expect(seen).toEqual(['a1', failure(boom), 'a2']);
});

test('keeps a stopped key stopped, while the others go on', () => {
  const { emit, seen } = probe(perKey(letter, first));
  emit('a1', 'a2', 'b1', END);
  expect(seen).toEqual(['a1', 'b1', END]);
});

test('ends and forgets an idle key', () => {
  const script = { 0: 'a1', 9: 'a2', 30: 'a3' };
  expect(play(perKey(letter, reduce(array), { idle: 10 }), script)).toEqual([
    [19, ['a1', 'a2']],
    [40, ['a3']],
  ]);
});

test('counts the values that a stopped key drops against its idleness', () => {
  const script = { 0: 'a1', 9: 'a2', 18: 'a3', 30: 'a4' };
  expect(play(perKey(letter, first, { idle: 10 }), script)).toEqual([
    [0, 'a1'],
    [30, 'a4'],
  ]);
});

test('the end waits for every key, a forgotten one too', () => {
  const script = { 0: 'a1', 6: 'b1', 7: END };
  expect(play(perKey(letter, delay(10), { idle: 2 }), script)).toEqual([
    [10, 'a1'],
    [16, 'b1'],
    [16, END],
  ]);
});

test('releases every key at a later stop', () => {
  const released = jest.fn();
  const { emit } = probe([
    perKey(letter, compose(delay(10), finalize(released)), { idle: 99 }),
    take(1),
  ]);
  emit('a1', 'b1');
  wait(10);
  expect([released.mock.calls.length, jest.getTimerCount()]).toEqual([2, 0]);
});

test("reports a key's cleanup that throws when the listener leaves", async () => {
  const { emit, unsubscribe } = probe(perKey(letter, finalize(explode)));
  emit('a1');
  unsubscribe();
  expect(await uncaught()).toEqual([boom]);
});

test('leaves no timer when the operator stops the pipeline as it is set up', () => {
  const leaving = (next) => {
    unsubscribe();
    return delay(1)(next);
  };
  const { emit, unsubscribe } = probe(perKey(letter, leaving, { idle: 10 }));
  emit('a1');
  expect(jest.getTimerCount()).toBe(0);
});

test('still ends after an operator that cannot be set up', () => {
  const { emit, seen } = probe(perKey(letter, explode));
  emit('a1', END);
  expect(seen).toEqual([failure(boom), END]);
});

describe('the runs of one key never overlap', () => {
  const write = (value) => new Promise((resolve) => setTimeout(resolve, +value.slice(1), value));
  const writing = async (operator, script) => {
    const { emit, timeline } = probe(perKey(letter, operator, { idle: 20 }));
    for (const [time, value] of Object.entries(script)) {
      await jest.advanceTimersByTimeAsync(+time - Date.now());
      emit(value);
    }
    await jest.runAllTimersAsync();
    return timeline;
  };

  test('a quick write waits for a slow one, but another key does not', async () => {
    expect(await writing(mapAsync(write), { 0: 'a120', 50: 'a5', 51: 'b5', 52: END })).toEqual([
      [56, 'b5'],
      [120, 'a120'],
      [125, 'a5'],
      [125, END],
    ]);
  });

  test('values that wait still go to the runs that their pauses call for', async () => {
    const lastOfEach = compose(
      reduce(array),
      mapAsync((all) => write(all[0]).then(() => all.join())),
    );
    expect(
      await writing(lastOfEach, { 0: 'a100', 30: 'a1', 35: 'a2', 60: 'a3', 115: 'a4', 125: 'a5' }),
    ).toEqual([
      [120, 'a100'],
      [121, 'a1,a2'],
      [124, 'a3'],
      [149, 'a4,a5'],
    ]);
  });

  test('leaving drops the values that wait', async () => {
    const started = jest.fn(write);
    const { emit, unsubscribe } = probe(perKey(letter, mapAsync(started), { idle: 20 }));
    emit('a120');
    wait(50);
    emit('a5');
    unsubscribe();
    await jest.runAllTimersAsync();
    expect(started).toHaveBeenCalledTimes(1);
  });
});
