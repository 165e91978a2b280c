import { create, of, race } from '../../src/index.js';
import { boom, END, failure, manual, record } from '../support/probe.js';

test.each([
  ['a value', (input) => input.emit(1), [1, 2]],
  ['a failure', (input) => input.fail(boom), [failure(boom), 2]],
  ['its end', (input) => input.emit(END), [END]],
])('the first to give %s wins, and the others are released', (_, act, expected) => {
  const [a, b] = [manual(), manual()];
  const { seen } = record(race(a.source, b.source));
  act(b);
  b.emit(2);
  expect([seen, a.attached()]).toEqual([expected, false]);
});

test('attaches none after one that wins as it is attached', () => {
  const producer = jest.fn();
  expect([record(race(of(1), create(producer))).seen, producer.mock.calls]).toEqual([[1, END], []]);
});

test("does not hear a loser that another's cleanup makes emit", () => {
  const loser = manual();
  expect(
    record(
      race(
        create(() => () => loser.emit('late')),
        loser.source,
        of(1),
      ),
    ).seen,
  ).toEqual([1, END]);
});
