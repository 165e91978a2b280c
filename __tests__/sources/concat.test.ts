import { concat, defer, first, merge, of, pipe } from '../../src/index.js';
import { boom, END, explode, failure, manual, record } from '../support/probe.js';

test('attaches each when the one before has ended, and goes on after a failure', () => {
  const [a, b] = [manual(), manual()];
  const { seen } = record(concat(of(0), a.source, b.source));
  b.emit('early');
  a.fail(boom);
  a.emit(1, END);
  b.emit(2, END);
  expect(seen).toEqual([0, failure(boom), 1, 2, END]);
});

test('does not attach a source that a stop has made needless', () => {
  expect(record(pipe(concat(of('cached'), defer(explode)), first)).seen).toEqual(['cached', END]);
  const open = jest.fn(() => []);
  record(pipe(concat(of(1), defer(open)), first));
  expect(open).not.toHaveBeenCalled();
});

test('works off many sources without growing the stack', () => {
  const many = concat(...Array(20_000).fill(of(1)));
  expect([record(many).seen.length, record(merge(many)).seen.length]).toEqual([20_001, 20_001]);
});
