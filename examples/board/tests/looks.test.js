import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useBoard } from './visit.js';

const board = useBoard({ built: true });

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 320],
  ['dark', 320],
])('in the %s at %i px, both views fit and pass axe', async (colorScheme, width) => {
  await board.page.emulateMedia({ colorScheme });
  await board.page.setViewportSize({ width, height: 720 });
  for (const hash of ['', '#/incidents/5']) {
    await board.open(hash);
    await board.page.evaluate(axe.source);
    const { violations } = await board.page.evaluate(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    expect(await board.page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});
