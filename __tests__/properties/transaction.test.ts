import fc from 'fast-check';
import * as own from '../../src/index.js';

let other;
jest.isolateModules(() => (other = jest.requireActual('../../src/index.js')));

const place = fc.nat(60);
const list = (item, maxLength, minLength = 0) =>
  fc.array(item, { minLength, maxLength, size: 'max' });
const rootKind = (plain) => fc.constantFrom(...Array(plain).fill('store'), 'toStore', 'other');
const roots = fc.oneof(list(rootKind(8), 3, 1), list(rootKind(40), 30, 17));
const nodes = list(
  fc.record({
    inputs: list(place, 3, 1),
    isWide: fc.boolean(),
    isOther: fc.nat(14).map((n) => !n),
  }),
  8,
  1,
);
const moves = list(
  fc.tuple(
    fc.constantFrom(...'set set set join join leave get transaction transaction rest'.split(' ')),
    place,
  ),
  50,
);

const formula = (...values) => values.reduce((sum, value, i) => sum + value * (i + 1), 0) % 7;

/** The model is `plainly`, which works everything out anew. Every set gives a higher number. */
const holds = (kinds, graph, script) => {
  const faults = [];
  const check = (isRight, fault) => isRight || faults.push(fault);
  const feeds = kinds.map(() => own.subject());
  const makers = {
    store: () => own.store(0),
    toStore: (feed) => own.toStore(feed, 0),
    other: () => other.store(0),
  };
  const stores = kinds.map((kind, id) => makers[kind](feeds[id]));
  const inputs = kinds.map(() => undefined);
  const plainly = (id) => (inputs[id] ? formula(...inputs[id].map(plainly)) : stores[id].get());
  for (const node of graph) {
    const id = stores.length;
    inputs[id] = [
      ...node.inputs.map((n) => id - 1 - (n % id)),
      ...(node.isWide ? kinds.keys() : []),
    ];
    const given = inputs[id].map((input) => stores[input]);
    stores.push((node.isOther ? other : own).derive(given, formula));
  }
  const isHeld = (id) => (inputs[id] ? !graph[id - kinds.length].isOther : kinds[id] === 'store');

  const pending = [...script];
  const listeners = [];
  let [sets, depth] = [0, 0];
  const idAt = (n) => stores.length - 1 - ((n % (graph.length + 3)) % stores.length);
  const acts = {
    set: (n) => {
      const id = kinds.length - 1 - ((n % 3) % kinds.length);
      (stores[id].set ?? feeds[id].next)(++sets);
    },
    get: (n) => check(stores[idAt(n)].get() === plainly(idAt(n)), 'get is stale'),
    leave: (n) => listeners[n % listeners.length]?.leave?.(),
    join: (n) => {
      const id = idAt(n);
      const listener = { id, seen: [] };
      listeners.push(listener);
      const stop = stores[id].subscribe((value) => {
        const { seen, hasLeft } = listener;
        check(!hasLeft, 'heard after leaving');
        check(!(seen.length && depth && isHeld(id)), 'heard within a transaction');
        if (inputs[id]) check(value === plainly(id) && value !== seen.at(-1), 'stale or twice');
        else if (kinds[id] !== 'toStore') check(!(value <= seen.at(-1)), 'older or twice');
        seen.push(value);
        move();
      });
      listener.leave = () => [(listener.hasLeft = true), stop()];
    },
    transaction: (n) => {
      const throws = n % 5 === 0;
      try {
        own.transaction(() => {
          depth++;
          for (let i = 0; i < n % 6; i++) move();
          depth--;
          if (throws) throw 'thrown';
        });
        check(!throws, 'a throw is lost');
      } catch (error) {
        check(error === 'thrown', error);
      }
    },
  };
  const move = () => {
    const [name, n] = pending.shift() ?? [];
    acts[name]?.(n);
  };

  while (pending.length) {
    move();
    for (const { id, seen, hasLeft } of listeners)
      check(hasLeft || seen.at(-1) === plainly(id), 'left behind');
  }
  expect(faults).toEqual([]);
};

test('narrow and wide graphs agree with a plain model, under sets, transactions, joins and leaves', () => {
  fc.assert(fc.property(roots, nodes, moves, holds), {
    seed: 1,
    numRuns: 2000,
  });
});
