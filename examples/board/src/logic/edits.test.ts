import { flow, map } from 'preactor/mini';
import { expect, test, vi } from 'vitest';
import { framesOf } from '../../tests/time';
import { Refusal } from '../api';
import { createEdits } from './edits';

const { source, record } = framesOf(100);

/** Edits the incidents that `ids` names. The server refuses incident 0. Records how many edits wait. */
const edit = async (ids) => {
  const send = vi.fn(({ id }) =>
    source(id ? '---(a|)' : '---(#|)', { a: { id }, '#': new Refusal('no') }),
  );
  const learn = vi.fn();
  const edits = createEdits(send, learn);
  const stop = edits.start();
  flow(source(ids)).subscribe((id) => edits.setStatus(Number(id), 'resolved'));
  const waiting = await record(
    flow(
      edits.waiting,
      map(({ length }) => length),
    ),
  );
  stop();
  const saved = learn.mock.calls.map(([[{ id }]]) => id);
  return {
    waiting,
    sent: send.mock.calls.map(([{ id }]) => id),
    saved,
    undone: edits.undone.get(),
  };
};

test('shows each edit at once, and sends it when the one before is saved', async () => {
  expect(await edit('-12')).toEqual({ waiting: '012-1--0', sent: [1, 2], saved: [1, 2] });
});

test('rolls a refused edit back with those behind it, and takes later ones', async () => {
  expect(await edit('-01---2')).toMatchObject({
    waiting: '012-0-1--0',
    sent: [0, 2],
    saved: [2],
    undone: { edits: [{ id: 0 }, { id: 1 }] },
  });
});

test('tells why until an edit is saved, and of an incident until one of its edits is', async () => {
  expect((await edit('-011')).undone).toMatchObject({
    reason: 'no',
    edits: [{ id: 0 }, { id: 1, number: 3 }],
  });
  expect((await edit('-01---1')).undone).toEqual({
    edits: [{ id: 0, number: 1, value: 'resolved' }],
  });
});
