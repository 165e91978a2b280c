// What the docs warn of, so that a warning goes when it stops being true.
import * as p from '../../src/index.js';
import { boom, drain, explodeOn, failure, record } from '../support/probe.js';

test('a derived store over a toStore is stale with no listener, and current with one', () => {
  const a = p.store(1);
  const pair = p.derive(
    [
      a,
      p.toStore(
        p.flow(
          a,
          p.map((n) => -n),
        ),
        0,
      ),
    ],
    (a, b) => `${a} ${b}`,
  );
  expect(pair.get()).toBe('1 0');
  const { seen } = record(pair);
  a.set(2);
  expect(seen).toEqual(['1 -1', '2 -2']);
});

test('a derived store over two toStores of one store can be mixed', () => {
  const a = p.store(1);
  const { seen } = record(p.derive([p.toStore(a, 0), p.toStore(a, 0)], (x, y) => `${x} ${y}`));
  a.set(2);
  expect(seen).toEqual(['1 1', '2 1', '2 2']);
});

test('a value that is changed in place leaves derive stale', () => {
  const user = p.store({ name: 'a' });
  const name = p.derive(user, ({ name }) => name);
  name.get();
  user.update((same) => Object.assign(same, { name: 'b' }));
  expect(name.get()).toBe('a');
});

test('reduce gives a partial total before a failure is thrown', async () => {
  const total = p.compose(p.map(explodeOn(3)), p.reduce(p.sum));
  for (const sink of [p.iterate, p.iterateAsync])
    expect(await drain(sink(total, [1, 2, 3, 4]))).toEqual([3, failure(boom)]);
});

test('with take(0), iterate and transduce never open their input', () => {
  const input = { [Symbol.iterator]: jest.fn() };
  expect([[...p.iterate(p.take(0), input)], p.transduce(p.take(0), p.array, input)]).toEqual([
    [],
    [],
  ]);
  expect(input[Symbol.iterator]).not.toHaveBeenCalled();
});

test("an event's currentTarget is null after a timed operator", async () => {
  const target = new EventTarget();
  const late = p.toPromise(p.flow(p.fromEvent(target, 'x'), p.delay(0), p.first));
  target.dispatchEvent(new Event('x'));
  expect((await late).currentTarget).toBe(null);
});

test('a subscribe that wants a function is taken by fromStore', () => {
  let send;
  const unsubscribe = jest.fn();
  const run = record(
    p.fromStore({ subscribe: (callback) => ((send = callback), { unsubscribe }) }),
  );
  send(1);
  run.unsubscribe();
  expect([run.seen, unsubscribe.mock.calls.length]).toEqual([[1], 1]);
});
