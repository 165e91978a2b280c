import { QueryClient, QueryObserver } from '@tanstack/query-core';
import { writable } from 'svelte/store';
import { createActor, createMachine } from 'xstate';
import { fromStore, store } from '../../src/index.js';
import { boom, explodeOn, failure, record, refusal } from '../support/probe.js';

const pause = () => new Promise((resolve) => setTimeout(resolve, 5));

test("gives an XState actor's current state, then each that differs, and leaves it", () => {
  const machine = createMachine({
    initial: 'off',
    states: { off: { on: { flip: 'on' } }, on: { on: { flip: 'off', stay: 'on' } } },
  });
  const actor = createActor(machine).start();
  const read = jest.fn((actor) => actor.getSnapshot().value);
  const { seen, unsubscribe } = record(fromStore(actor, read));
  for (const type of ['flip', 'stay', 'flip']) actor.send({ type });
  unsubscribe();
  read.mockClear();
  actor.send({ type: 'flip' });
  expect([seen, read.mock.calls]).toEqual([['off', 'on', 'off'], []]);
});

test("gives a TanStack Query observer's current result, then each that differs, and leaves it", async () => {
  const client = new QueryClient();
  const observer = new QueryObserver(client, { queryKey: ['a'], queryFn: async () => 'answer' });
  const answers = fromStore(observer, (observer) => observer.getCurrentResult().data);
  const early = record(answers);
  await pause();
  await observer.refetch();
  const late = record(answers);
  expect([early.seen, late.seen]).toEqual([[undefined, 'answer'], ['answer']]);
  [early, late].forEach(({ unsubscribe }) => unsubscribe());
  expect(observer.hasListeners()).toBe(false);
  client.clear();
});

test('sends the value once for a store that does call back, and takes what read throws as a failure', () => {
  const n = store(0);
  const { seen } = record(fromStore(n, ({ get }) => explodeOn(1)(get())));
  [1, 2].forEach(n.set);
  expect(seen).toEqual([0, failure(boom), 2]);
});

test('can be given to map', () => {
  expect(
    [writable('a'), writable('b')].map(fromStore).map((source) => record(source).seen),
  ).toEqual([['a'], ['b']]);
});

test.defaultBuild('refuses a read that is no function', () => {
  expect(() => fromStore(store(0), 'get')).toThrow(refusal('fromStore'));
});
