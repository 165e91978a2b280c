import { expect, test, vi } from 'vitest';
import { answerIn, framesOf } from '../../tests/time';
import { panels } from './switches';

const { source, record } = framesOf(100);
// A capital is a state that could not be checked.
const show = ({ switches, problem }) => (problem ? 'NY' : 'ny')[Number(switches.slow)];

test('asks in turn, and keeps what it last heard when a request fails', async () => {
  const answers = [{ slow: true }, Error('down'), { slow: false }];
  const ask = vi.fn(() => answerIn(200, answers.shift()));
  const all = panels(ask, source('f', { f: { slow: true } }), source('-d----d'));
  expect(await record(all, { show })).toBe('--y-Y---n');
  expect(ask.mock.calls.map(([flip]) => flip)).toEqual([{ slow: true }, undefined, undefined]);
});
