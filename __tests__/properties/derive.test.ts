import fc from 'fast-check';
import { derive, finalize, flow, store, subject, toStore } from '../../src/index.js';

const ROOTS = 3;
const FAILED = 'failed';

const index = fc.nat(20);
const graph = fc.array(
  fc.record({
    inputs: fc.array(index, { minLength: 1, maxLength: 3 }),
    modulus: fc.integer({ min: 2, max: 5 }),
    throws: fc.nat(9),
  }),
  { minLength: 1, maxLength: 7, size: 'max' },
);
const actions = fc.array(
  fc.tuple(
    fc.constantFrom('set', 'set', 'set', 'come', 'come', 'leave', 'get', 'rest'),
    index,
    fc.nat(3),
  ),
  { maxLength: 40, size: 'max' },
);

const formula = ({ modulus, throws }, values) => {
  const result = values.reduce((sum, value, i) => sum + value * (i + 1), 0) % modulus;
  if (result === throws) throw FAILED;
  return result;
};
const attempt = (read) => {
  try {
    return read();
  } catch (error) {
    return error;
  }
};

const holds = (nodes, script) => {
  const faults = [];
  // The last root is a `toStore`, whose source shows whether anybody still listens.
  const feed = subject();
  let attached = 0;
  const counted = flow(
    feed,
    (next) => (attached++, next),
    finalize(() => attached--),
  );
  const stores = [store(0), store(1), toStore(counted, 2)];
  const setters = [stores[0].set, stores[1].set, feed.next];

  const inputsOf = (id) => nodes[id - ROOTS].inputs.map((input) => input % id);
  const plainly = (id) =>
    id < ROOTS ? stores[id].get() : formula(nodes[id - ROOTS], inputsOf(id).map(plainly));
  const expected = (id) => attempt(() => plainly(id));

  nodes.forEach((node, i) => {
    const id = ROOTS + i;
    let last;
    const f = (...values) => {
      if (`${values}` === last) faults.push('called with no change');
      if (`${values}` !== `${inputsOf(id).map(plainly)}`) faults.push('called with mixed inputs');
      last = `${values}`;
      return formula(node, values);
    };
    stores.push(
      derive(
        inputsOf(id).map((input) => stores[input]),
        f,
      ),
    );
  });

  const listeners = [];
  const pending = [...script];
  const derivedId = (i) => ROOTS + (i % nodes.length);
  const acts = {
    rest: () => {},
    set: (i, value) => setters[i % ROOTS](value),
    get: (i) => {
      if (attempt(stores[derivedId(i)].get) !== expected(derivedId(i))) faults.push('get is stale');
    },
    leave: (i) => listeners[i % listeners.length]?.leave?.(),
    come: (i) => {
      const listener = { id: derivedId(i), seen: [] };
      listeners.push(listener);
      const hear = (what) => {
        if (listener.hasLeft || listener.isBusy) faults.push('heard out of turn');
        if (what !== expected(listener.id)) faults.push('heard a stale value');
        if (what !== FAILED && what === listener.seen.at(-1)) faults.push('heard a value twice');
        listener.seen.push(what);
        listener.isBusy = true;
        act();
        listener.isBusy = false;
      };
      const leave = stores[listener.id].subscribe({ next: hear, error: hear });
      listener.leave = () => [(listener.hasLeft = true), leave()];
      if (!listener.seen.length) faults.push('not greeted at once');
    },
  };
  const act = () => {
    const [kind = 'rest', ...args] = pending.shift() ?? [];
    acts[kind](...args);
  };

  while (pending.length) {
    act();
    for (const { id, seen, hasLeft } of listeners) {
      if (!hasLeft && seen.at(-1) !== expected(id)) faults.push('left behind');
    }
  }
  for (const { leave } of listeners) leave();
  expect([faults, attached]).toEqual([[], 0]);
};

test('random graphs agree with a plain recomputation, under feedback, as listeners come and go', () => {
  fc.assert(fc.property(graph, actions, holds), { seed: 1, numRuns: 3000 });
});
