import { flatMap, pipe, subject, switchMap } from '../../src/index.js';
import { boom, END, failure, record } from '../support/probe.js';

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
