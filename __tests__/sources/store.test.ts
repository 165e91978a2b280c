import fc from 'fast-check';
import { flow, map, pipe, store, tap, until } from '../../src/index.js';
import { record, refusal } from '../support/probe.js';

test('gives the current value at once, then every set, all detached', () => {
  const { get, set, update, subscribe } = store(0);
  set(1);
  const seen = [];
  const leave = subscribe((n) => seen.push(n));
  set(1);
  update((n) => n + 1);
  leave();
  set(9);
  expect([seen, get()]).toEqual([[1, 1, 2], 9]);
});

test('is a source', () => {
  const count = store(1);
  const { seen } = record(pipe(count, map(String)));
  count.set(2);
  expect(seen).toEqual(['1', '2']);
});

test('lets go of a run that is over before it is attached', () => {
  const count = store(1);
  const seen = [];
  flow(
    count,
    tap((n) => seen.push(n)),
    until(AbortSignal.abort()),
  ).subscribe();
  count.set(2);
  expect(seen).toEqual([]);
});

test('takes an observer with no next', () => {
  const count = store(1);
  count.subscribe({});
  expect(() => count.set(2)).not.toThrow();
});

test('under feedback, get is ahead, and one who comes gets the current value at once', () => {
  const count = store(0);
  const log = [];
  count.subscribe((n) => {
    if (n !== 1) return;
    count.set(2);
    log.push(`get ${count.get()}`);
    count.subscribe((n) => log.push(`late ${n}`));
    count.set(3);
  });
  count.subscribe((n) => log.push(`other ${n}`));
  count.set(1);
  expect(log).toEqual(['other 0', 'get 2', 'late 2', 'other 1', 'other 2', 'other 3', 'late 3']);
});

test('under random feedback, each listener sees every value from its coming on, once and in order', () => {
  const holds = (acts) => {
    const count = store(0);
    const listeners = [];
    const pending = [...acts];
    const actions = {
      set: () => count.update((n) => n + 1),
      leave: (i) => listeners[i]?.leave && Object.assign(listeners[i], { left: true }).leave(),
      come: () => {
        const listener = { from: count.get(), seen: [], depth: 0 };
        listeners.push(listener);
        listener.leave = count.subscribe((n) => {
          listener.seen.push(listener.left || listener.depth++ ? NaN : n);
          act();
          act();
          listener.depth--;
        });
        listener.greeted = listener.seen.length > 0;
      },
    };
    const act = () => {
      const [kind, i] = pending.shift() ?? [];
      actions[kind]?.(i);
    };
    while (pending.length) act();
    for (const { from, seen, left, greeted } of listeners) {
      const length = left ? seen.length : count.get() - from + 1;
      expect([greeted, seen]).toEqual([true, Array.from({ length }, (_, i) => from + i)]);
    }
  };
  const action = fc.tuple(fc.constantFrom('set', 'set', 'come', 'leave', 'nothing'), fc.nat(3));
  fc.assert(fc.property(fc.array(action, { maxLength: 30, size: 'max' }), holds), {
    seed: 1,
    numRuns: 1000,
  });
});

test.defaultBuild('refuses wrong arguments', () => {
  expect(() => store(0).update(1)).toThrow(refusal('update'));
  expect(() => store(0).subscribe()).toThrow(refusal('subscribe'));
});
