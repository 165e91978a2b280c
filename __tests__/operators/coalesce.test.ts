import { array, coalesce, iterateAsync, perKey, sum } from '../../src/index.js';
import { boom, drain, END, explode, failure, probe, useFakeTime } from '../support/probe.js';

useFakeTime();

const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
const save = (value) => after(6, value).then((all) => (all === 'bad' ? explode() : `${all}!`));

const play = async (operator, script) => {
  const { emit, timeline } = probe(operator);
  for (const [time, value] of Object.entries(script)) {
    await jest.advanceTimersByTimeAsync(+time - Date.now());
    emit(value);
  }
  await jest.runAllTimersAsync();
  return timeline;
};

test('starts at once, runs once more with the latest value, and the end waits', async () => {
  expect(await play(coalesce(save), { 1: 'a', 3: 'b', 5: 'c', 11: END })).toEqual([
    [7, 'a!'],
    [13, 'c!'],
    [13, END],
  ]);
});

test('calls f within the event that finds it idle, and not again if none came meanwhile', async () => {
  const f = jest.fn(save);
  const { emit, seen } = probe(coalesce(f));
  emit('a');
  expect(f).toHaveBeenCalledTimes(1);
  await jest.runAllTimersAsync();
  emit('b');
  expect([f.mock.calls.length, seen]).toEqual([2, ['a!']]);
});

test('runs once more after a failure, a thrown one too', async () => {
  expect(await play(coalesce(save), { 0: 'bad', 1: 'b' })).toEqual([
    [6, failure(boom)],
    [12, 'b!'],
  ]);
  const { emit, seen } = probe(coalesce((n) => n || explode()));
  emit(0, 1, END);
  await jest.runAllTimersAsync();
  expect(seen).toEqual([failure(boom), 1, END]);
});

test('with array, f always gets an array, and each batch starts afresh', async () => {
  const script = { 0: 1, 1: 2, 2: 3, 7: 4 };
  const valuesOf = async (reducer) => {
    jest.setSystemTime(0);
    return (
      await play(
        coalesce((all) => after(6, all), reducer),
        script,
      )
    ).map(([, value]) => value);
  };
  expect(await valuesOf(array)).toEqual([[1], [2, 3], [4]]);
  expect(await valuesOf((total = 0, n) => total + n)).toEqual([1, 5, 4]);
});

test('a reducer that fails to finish costs its batch, and the end still comes', async () => {
  const failing = { ...sum, '@@transducer/result': (total) => (total > 1 ? explode() : total) };
  expect(await play(coalesce(save, failing), { 0: 1, 1: 2, 2: END })).toEqual([
    [6, '1!'],
    [6, failure(boom)],
    [6, END],
  ]);
});

test('a reducer that stops the pipeline starts no call', () => {
  const f = jest.fn();
  const { emit, unsubscribe } = probe(coalesce(f, () => unsubscribe()));
  emit(1);
  expect(f).not.toHaveBeenCalled();
});

test('only leaving aborts, and then what waits is dropped', async () => {
  const signals = [];
  const { emit, unsubscribe } = probe(coalesce((x, signal) => signals.push(signal) && save(x)));
  emit('a', 'b');
  await jest.advanceTimersByTimeAsync(7);
  emit('c', END);
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
  unsubscribe();
  await jest.runAllTimersAsync();
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
});

test('keeps the calls of one key apart, across its runs', async () => {
  const saving = perKey(() => 0, coalesce(save), { idle: 1 });
  expect(await play(saving, { 0: 'a', 3: 'b' })).toEqual([
    [6, 'a!'],
    [12, 'b!'],
  ]);
});

test('in iterateAsync it takes all that comes meanwhile', async () => {
  const values = drain(iterateAsync(coalesce(save, array), [1, 2, 3]));
  await jest.runAllTimersAsync();
  expect(await values).toEqual(['1!', '2,3!']);
});
