import { pipe, subject } from '../../src/index.js';
import { boom, END, explode, failure, record, refusal } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

test('drops a value with no listener, and goes on after a failure, all detached', () => {
  const input = subject();
  const { next, error, complete } = input;
  next(0);
  const { seen } = record(input);
  next(1, 'more');
  error(boom);
  next(2);
  complete();
  expect(seen).toEqual([1, failure(boom), 2, END]);
});

test('is an emitter, and can be the observer of another pipeline', () => {
  const [from, to] = [subject(), subject()];
  const listener = jest.fn();
  to.on('data', listener).on('error', listener);
  from.subscribe(to);
  from.next(1);
  from.error(boom);
  expect(listener.mock.calls).toEqual([[1], [boom]]);
});

test('reports a failure that nobody hears', async () => {
  const input = subject();
  input.error(1);
  record(input).unsubscribe();
  input.error(2);
  expect(await uncaught()).toEqual([1, 2]);
});

test('gives each new listener the last values first, and the others nothing twice', () => {
  const input = subject({ replay: 2 });
  [1, 2, 3].forEach(input.next);
  const early = record(input);
  input.next(4);
  const late = record(pipe(input));
  input.next(5);
  expect([early.seen, late.seen]).toEqual([
    [2, 3, 4, 5],
    [3, 4, 5],
  ]);
});

test('gives a once listener one value, and one without next none', () => {
  const input = subject({ replay: Infinity });
  [1, 2].forEach(input.next);
  const listener = jest.fn();
  input.once('data', listener).on('error', explode).once('data', listener).next(3);
  expect(listener.mock.calls).toEqual([[1], [1]]);
});

test('ignores all after complete, and a late listener gets the replay and the end', () => {
  const input = subject({ replay: 1 });
  input.next(1);
  input.complete();
  input.next(2);
  input.error(boom);
  input.complete();
  expect([record(input).seen, record(input).seen]).toEqual([
    [1, END],
    [1, END],
  ]);
});

test('gives one who comes in mid-event no value twice, and the end', () => {
  const input = subject({ replay: 2 });
  let late;
  const early = record(input, (n) => {
    if (n > 1) return;
    input.next(2);
    input.complete();
    late = record(input);
  });
  input.next(1);
  expect([early.seen, late.seen]).toEqual([
    [1, 2, END],
    [1, 2, END],
  ]);
});

test('a late listener that throws on its replay is reported, and stays', async () => {
  const input = subject({ replay: 1 });
  record(input);
  input.next(1);
  const { seen } = record(input, (n) => n === 1 && explode());
  input.next(2);
  expect([seen, await uncaught()]).toEqual([[1, 2], [boom]]);
});

test.defaultBuild('refuses wrong arguments', () => {
  for (const wrong of [1, null, { replay: -1 }, { replay: 0.5 }])
    expect(() => subject(wrong)).toThrow(refusal('subject'));
});
