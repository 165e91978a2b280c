import {
  combineLatest,
  derive,
  flow,
  store,
  subject,
  toStore,
  transaction,
} from '../../src/index.js';
import deepTransaction from '../../src/transaction.js';
import { boom, explode, failure, record, refusal } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

/** Stores of 0 with those names, and what their listeners hear from now on. */
const listened = (names) => {
  const log = [];
  const stores = [...names].map((name) => {
    const one = store(0);
    one.subscribe((n) => log.push(name + n));
    return one;
  });
  log.length = 0;
  return [log, ...stores];
};
const add = (a, b) => a + b;

test('gives the result of its function, from either path', () => {
  expect([transaction(() => 1), deepTransaction]).toEqual([1, transaction]);
});

test('a derived total never dips, though get shows each set at once', () => {
  const [from, to] = [store(10), store(0)];
  const total = derive([from, to], add);
  const { seen } = record(total);
  const during = transaction(() => {
    from.update((n) => n - 5);
    const dip = [from.get(), total.get()];
    to.update((n) => n + 5);
    return dip;
  });
  expect([during, seen, total.get()]).toEqual([[5, 5], [10], 10]);
});

test('each store tells its last value once, in the order of the first sets, as the outermost ends', () => {
  const [log, a, b] = listened('ab');
  transaction(() => {
    b.set(1);
    transaction(() => [a.set(1), b.set(2)]);
    log.push('inner is over');
    a.set(0);
  });
  expect(log).toEqual(['inner is over', 'b2', 'a0']);
});

test('a throw loses no set, leaves no listener untold, and goes on', () => {
  const [log, a, b] = listened('ab');
  const failing = () => transaction(() => [a.set(1), transaction(() => [b.set(1), explode()])]);
  expect(failing).toThrow(boom);
  a.set(2);
  expect(log).toEqual(['a1', 'b1', 'a2']);
});

test('a listener that throws keeps nobody from being told', async () => {
  const [log, a, b] = listened('ab');
  a.subscribe((n) => n && explode());
  transaction(() => [a.set(1), b.set(1)]);
  expect([log, await uncaught()]).toEqual([['a1', 'b1'], [boom]]);
});

test('one who joins inside sees no value twice, and one who leaves hears no more', () => {
  const [a, b] = [store(0), store(0)];
  const leaver = record(a);
  const joiners = transaction(() => {
    [a, b].forEach(({ set }) => set(1));
    const joined = [a, b, derive([a, b], add)].map((one) => record(one).seen);
    leaver.unsubscribe();
    b.set(2);
    return joined;
  });
  expect([leaver.seen, ...joiners]).toEqual([[0], [1], [1, 2], [2, 3]]);
});

test.each([
  ['', (set) => set()],
  ['in a transaction of its own', transaction],
])('a store that a listener sets before its turn %s tells only the newer value', (_, within) => {
  const [log, a, b, c] = listened('abc');
  a.subscribe((n) => n && within(() => [b.set(2), c.set(2)]));
  transaction(() => [a.set(1), b.set(1)]);
  expect(log).toEqual(['a1', 'c2', 'b2']);
});

test("inside a store's listener, its value waits for the one that is going through", () => {
  const [log, a, b] = listened('ab');
  a.subscribe((n) => n === 1 && transaction(() => [a.set(2), b.set(2), a.set(3)]));
  a.subscribe((n) => n && log.push(`last ${n}`));
  a.set(1);
  expect(log).toEqual(['a1', 'b2', 'last 1', 'a3', 'last 3']);
});

test('a derived store waits also if a toStore under it changes, and loses no failure of that', () => {
  const [from, feed] = [store(10), subject()];
  const { seen } = record(derive([from, toStore(feed, 0)], add));
  transaction(() => {
    feed.next(5);
    feed.error(boom);
    from.set(6);
  });
  expect(seen).toEqual([10, failure(boom), 11]);
});

test('holds nothing after an await', async () => {
  const [log, a] = listened('a');
  await transaction(async () => {
    [1, 2].forEach(a.set);
    await null;
    [3, 4].forEach(a.set);
  });
  expect(log).toEqual(['a2', 'a3', 'a4']);
});

test('combineLatest still hears one store after the other', () => {
  const [a, b] = [store(0), store(0)];
  const { seen } = record(flow(combineLatest(a, b)));
  transaction(() => [a.set(1), b.set(1)]);
  expect(seen.map(String)).toEqual(['0,0', '1,0', '1,1']);
});

test.defaultBuild('refuses what is no function', () => {
  for (const wrong of [undefined, null, {}, Promise.resolve()])
    expect(() => transaction(wrong)).toThrow(refusal('transaction'));
});
