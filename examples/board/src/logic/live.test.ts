import { flow, of, switchMap } from 'preactor/mini';
import { expect, test, vi } from 'vitest';
import { framesOf } from '../../tests/time';
import { liveRates } from './live';

const { source, record } = framesOf(500);
const kinds = { c: { kind: 'change' }, m: { kind: 'missed' } };

test('applies a burst as one, and counts only the changes', async () => {
  const apply = vi.fn();
  const live = liveRates(source('(mcc)', kinds), apply);
  expect(await record(live, { frames: 3, values: { 0: [], 2: [2] } })).toBe('-02');
  expect(apply.mock.calls).toEqual([[[kinds.m, kinds.c, kinds.c]]]);
});

test('keeps its one socket from view to view, and closes it 5 s after the last', async () => {
  const messages = source('c', kinds);
  const live = liveRates(messages, () => {});
  const views = flow(
    source('v--_-v-_'),
    switchMap((view) => (view === 'v' ? live : of())),
  );
  expect(await record(views, { show: ({ length }) => `${length}` })).toBe('-01--23');
  expect(messages.spans).toEqual([[0, 17]]);
});
