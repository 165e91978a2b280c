import { flatMap, of, pipe, subject, switchMap } from '../../src/index.js';
import { boom, END, failure, record } from '../support/probe.js';

test('an iterable is emitted in a run that does not show its queue, as those of 1.0.0 do not', () => {
  const hidingTheQueue = (gate) => {
    delete gate.ownRun.waiting;
    return gate;
  };
  const doubled = pipe(
    of(1, 2),
    switchMap((n) => [n, n]),
    hidingTheQueue,
  );
  expect(record(doubled).seen).toEqual([1, 1, 2, 2, END]);
});

test.each(['complete', 'error'])(
  "the source's %s in the middle of an iterable cuts nothing off",
  (method) => {
    const input = subject();
    const lists = pipe(
      input,
      flatMap((n) => [n, n + 10]),
      switchMap((n) => [n, n + 1]),
    );
    const { seen } = record(lists, (n) => n === 0 && input[method](boom));
    input.next(0);
    expect(seen).toEqual([0, 1, 10, 11, method === 'error' ? failure(boom) : END]);
  },
);
