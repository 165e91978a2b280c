import { switchMap } from '../../src/index.js';
import { boom, END, manual, play, probe, useFakeTime } from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import { answerAfter } from '../support/work.js';

useFakeTime();

test('aborts the earlier work, and the end waits for the latest', () => {
  const answer = answerAfter(10);
  expect(play(switchMap(answer), { 0: 'a', 5: 'b', 6: END })).toEqual([
    [15, 'B'],
    [15, END],
  ]);
  expect([answer.signals.a.aborted, answer.signals.b.aborted]).toEqual([true, false]);
});

test('ignores the rejection of aborted work', async () => {
  const rejectOnAbort = (_, signal) =>
    new Promise((_, reject) => signal.addEventListener('abort', () => reject(boom)));
  const { emit, seen } = probe(switchMap(rejectOnAbort));
  emit(1, 2);
  await settle();
  expect(seen).toEqual([]);
});

test('ignores a result that was waiting in the queue at the switch', () => {
  const inner = manual();
  const { emit, seen } = probe(
    switchMap(() => inner.source),
    () => {
      emit('next');
      inner.emit('stale');
    },
  );
  emit('go');
  inner.emit('fresh');
  expect(seen).toEqual(['fresh']);
});

test('starts no work if aborting the earlier one stops the pipeline', () => {
  const project = jest.fn((_, signal) => {
    signal.onabort = () => unsubscribe();
    return manual().source;
  });
  const { emit, unsubscribe } = probe(switchMap(project));
  emit(1, 2);
  expect(project).toHaveBeenCalledTimes(1);
});
