import { tap } from '../../src/index.js';
import { probe } from '../support/probe.js';

test('calls back before passing the value on, and ignores the result', () => {
  const calls = [];
  const { emit } = probe(
    tap((n) => calls.push(['tap', n])),
    (n) => calls.push(['listener', n]),
  );
  emit(7);
  expect(calls).toEqual([
    ['tap', 7],
    ['listener', 7],
  ]);
});
