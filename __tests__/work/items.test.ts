import { of, pipe, switchMap } from '../../src/index.js';
import { END, record } from '../support/probe.js';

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
