import { delay, finalize, take } from '../../src/index.js';
import { boom, END, explode, failure, probe, useFakeTime, wait } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

useFakeTime();

test.each([
  ['the end', (op) => [op], (run) => run.emit(END)],
  ['an earlier stop', (op) => [take(2), op], (run) => run.emit(2)],
  ['a later stop', (op) => [op, take(2)], (run) => run.emit(2)],
  ['the last listener leaving', (op) => [op], (run) => run.unsubscribe()],
])('calls back once at %s, after the source is released', (_, chain, act) => {
  const calls = [];
  const run = probe(chain(finalize((...args) => calls.push([args, run.attached()]))));
  run.emit(1);
  run.fail(boom);
  expect(calls).toEqual([]);
  act(run);
  run.unsubscribe();
  expect(calls).toEqual([[[], false]]);
});

test('waits for what earlier operators hold, and two run in their order', () => {
  const calls = [];
  const note = (name) => finalize(() => calls.push([name, Date.now()]));
  probe([delay(10), note('a'), note('b'), delay(10)]).emit(1, END);
  probe([note('c'), note('d')]).unsubscribe();
  wait(50);
  expect(calls).toEqual([
    ['c', 0],
    ['d', 0],
    ['a', 10],
    ['b', 10],
  ]);
});

test('an exception is a failure before the end, or is reported if nobody listens', async () => {
  const { emit, seen } = probe(finalize(explode));
  emit(END);
  probe(finalize(explode)).unsubscribe();
  expect([seen, await uncaught()]).toEqual([[failure(boom), END], [boom]]);
});
