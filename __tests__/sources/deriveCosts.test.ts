import { derive, flow, store, subject, toStore, transaction } from '../../src/index.js';

const N = 200;
const times = (make) => Array.from({ length: N }, (_, i) => make(i));
const sum = (...values) => values.reduce((total, value) => total + value, 0);

/** A derived store compares its inputs with the last ones, and each listener its result. */
const comparisonsIn = (task) => {
  const { is } = Object;
  let count = 0;
  Object.is = (a, b) => (count++, is(a, b));
  try {
    task();
  } finally {
    Object.is = is;
  }
  return count;
};

const roots = {
  stores: (made = store(1)) => [made, made.set],
  toStores: (feed = subject()) => [toStore(feed, 1), feed.next],
};

const chainOn = (root) => times(String).reduce((under) => derive(under, (n) => n + 1), root);

const tableOf = (makeRoot) => {
  const made = times(() => makeRoot());
  const cells = made.map(([cell]) => cell);
  const total = derive(cells, sum);
  return [cells.map((cell) => derive([cell, total], (part, all) => part / all)), made];
};

describe.each(Object.entries(roots))('over %s', (_, makeRoot) => {
  test.each([false, true])(
    'a read of an unchanged chain walks nothing; listened to: %s',
    (isHeard) => {
      const top = chainOn(makeRoot()[0]);
      if (isHeard) top.subscribe(() => {});
      expect([top.get(), comparisonsIn(() => times(top.get))]).toEqual([N + 1, 0]);
    },
  );

  test('shares of a total take one walk in all to subscribe to, and one for a change', () => {
    const [shares, cells] = tableOf(makeRoot);
    const shown = [];
    const subscribing = comparisonsIn(() =>
      shares.forEach((share, i) => share.subscribe((value) => (shown[i] = value))),
    );
    const changing = comparisonsIn(() => cells.at(-1)[1](N + 1));
    expect([shown[0], subscribing <= 4 * N, changing > N, changing <= 4 * N]).toEqual([
      1 / (2 * N),
      true,
      true,
      true,
    ]);
  });
});

test('a transaction over all cells is one walk too', () => {
  const [shares, cells] = tableOf(roots.stores);
  const looked = jest.fn();
  shares.forEach((share) => share.subscribe(looked));
  const cost = comparisonsIn(() => transaction(() => cells.forEach(([, set], i) => set(i + 2))));
  expect([cost <= 4 * N, looked.mock.calls.length]).toEqual([true, 2 * N]);
});

test('a set that does not reach a listened store costs it no walk', () => {
  const [shares, cells] = tableOf(roots.stores);
  for (const share of shares) toStore(flow(share), 0).subscribe(() => {});
  expect(comparisonsIn(() => cells.at(-1)[1](2))).toBeLessThanOrEqual(4 * N);
});

test('derived stores are told in the order of their coming among the listeners of a wide graph', () => {
  const cells = times(() => store(0));
  const total = derive(cells, sum);
  const log = [];
  [derive(total, String), cells[0], total, cells[0], derive(total, Number)].forEach((one, i) =>
    one.subscribe(() => log.push(i)),
  );
  log.length = 0;
  cells[0].set(1);
  expect(log).toEqual([0, 1, 2, 3, 4]);
});

test('a copy of a store with a get of its own is read every time', () => {
  let reading = 0;
  const text = derive({ ...store(0), get: () => reading }, String);
  expect([text.get(), ++reading, text.get()]).toEqual(['0', 1, '1']);
});
