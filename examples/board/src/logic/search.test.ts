import { expect, test, vi } from 'vitest';
import { framesOf } from '../../tests/time';
import { listings } from './search';

const { source, hot, record } = framesOf(100);
const page = (total, ...ids) => ({ incidents: ids.map((id) => ({ id })), total });
// A list that waits is shown by its length, any other by the first letter of its phase.
const show = ({ phase, ids }) => (phase === 'idle' ? `${ids.length}` : phase[0]);
const never = source('');

test('asks for one page at a time, while the end of the list is in view', async () => {
  const load = vi.fn((_, start) => source('--(p|)', { p: page(3, start) }));
  const paging = { load, inView: source('--v'), again: never };
  expect(await record(listings(source('a'), paging), { show })).toBe('l-l-1--l-2-l-d');
  expect(load.mock.calls).toEqual([
    ['a', 0],
    ['a', 1],
    ['a', 2],
  ]);
});

test('a keystroke drops the request under way at once', async () => {
  const answer = source('---(p|)', { p: page(1, 7) });
  const paging = { load: () => answer, inView: never, again: never };
  expect(await record(listings(source('a--b'), paging), { show })).toBe('l-ll-l--d');
  expect(answer.spans).toEqual([
    [2, 3],
    [5, 8],
  ]);
});

test('a page that has failed is asked for again, but only on demand', async () => {
  const load = vi.fn(() => source('-(p|)', { p: page(1, 7) })).mockReturnValueOnce(source('-(#|)'));
  const paging = { load, inView: source('v'), again: hot('-------t') };
  expect(await record(listings(source('a'), paging), { show })).toBe('l-lf---ld');
});
