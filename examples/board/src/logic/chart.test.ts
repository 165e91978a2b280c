import { expect, test } from 'vitest';
import { framesOf } from '../../tests/time';
import { bars, perSecond } from './chart';

const { source, record } = framesOf(250);

test('sums up each second, those in which nothing came too', async () => {
  const values = { a: [5], b: [5, 0], c: [5, 0, 1] };
  const counts = source('  -23- ---- -1-- -', { 1: 1, 2: 2, 3: 3 });
  const timeline = await record(perSecond(counts), { values: { ...values, 0: [] }, frames: 13 });
  expect(timeline).toBe('-0--a---b---c');
});

test('shows as many of the latest seconds as fit the box', async () => {
  const rates = source('r---|', { r: [1, 2, 3] });
  const widths = source('-w-n|', { w: 500, n: 25 });
  expect(await record(bars(rates, widths), { values: { a: [1, 2, 3], b: [2, 3] } })).toBe('-a-b|');
});
