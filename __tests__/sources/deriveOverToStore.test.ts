import { derive, flow, map, store, toStore, transaction } from '../../src/index.js';
import { record } from '../support/probe.js';

const table = (id) => ({ [id]: { name: `user ${id}` } });
const nameOf = (all, id) => all[id].name;
const tableOf = (id) => toStore(flow(id, map(table)), {});
const same = (input) => derive(input, (value) => value);

describe.each([
  ['comes first', (id) => derive([tableOf(id), id], nameOf)],
  ['comes last', (id) => derive([id, tableOf(id)], (id, all) => nameOf(all, id))],
  ['is fed through a derived store', (id) => derive([tableOf(same(id)), id], nameOf)],
  ['is under a derived store', (id) => derive([same(tableOf(id)), same(id)], nameOf)],
  ['is fed by another', (id) => derive([tableOf(toStore(id, 1)), id], nameOf)],
])('a toStore that is fed by a store of the same graph, and %s', (_, build) => {
  test('has its new value before the derived store looks', () => {
    const id = store(1);
    const { seen } = record(build(id));
    id.set(2);
    transaction(() => id.set(3));
    expect(seen).toEqual(['user 1', 'user 2', 'user 3']);
  });

  test('has so for a listener who comes after the first has left', () => {
    const id = store(1);
    const name = build(id);
    record(name).unsubscribe();
    const { seen } = record(name);
    id.set(2);
    expect(seen).toEqual(['user 1', 'user 2']);
  });
});
