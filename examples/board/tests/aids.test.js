// The inspector is there in development, and only there.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { root } from './serve.js';
import { goToAndFro } from './suites/routes.js';
import { useBoard } from './visit.js';

describe('in development', () => {
  const board = useBoard({ built: false });
  const runs = () =>
    board.page.evaluate(() =>
      window.inspector
        .runs()
        .map(({ stages }) => stages.map(({ name }) => name).join())
        .sort(),
    );
  /** The runs, once no request is under way. */
  const settledRuns = async () => {
    await expect.poll(() => board.text('#link')).toBe('Live');
    await board.page.waitForTimeout(1000);
    return runs();
  };

  test('the inspector has the same runs after 200 changes of route as after the first', async () => {
    await board.open();
    await goToAndFro(board.page, 1);
    const first = await settledRuns();
    expect(first.length).toBeGreaterThan(10);
    await goToAndFro(board.page, 100);
    await expect.poll(runs).toEqual(first);
  });

  test.each(['logic/feed.ts', 'board.ts', 'components/List.tsx'])(
    'ten hot reloads of %s leak no run and no socket',
    async (file) => {
      await board.open();
      const first = await settledRuns();
      await board.page.evaluate(() => (window.isSamePage = true));
      for (let i = 0; i < 10; i++) {
        const updated = board.page.waitForEvent('console', (message) =>
          /hot updated/.test(message.text()),
        );
        board.vite.watcher.emit('change', `${root}src/${file}`);
        await updated;
        await board.page.waitForTimeout(300);
      }
      await expect.poll(runs).toEqual(first);
      await expect.poll(() => board.server.sockets.clients.size).toBe(1);
      expect(await board.page.evaluate(() => window.isSamePage)).toBe(true);
    },
  );

  test('a button opens the panel, which names the lines that were written', async () => {
    await board.open();
    await board.page.getByRole('button', { name: 'Open the inspector' }).click();
    const line = readFileSync(`${root}src/logic/live.ts`, 'utf8')
      .split('\n')
      .findIndex((text) => text.includes('batch('));
    const siteOfBatch = () =>
      window.inspector
        .runs()
        .flatMap(({ stages }) => stages)
        .find(({ name }) => name === 'batch').site;
    await expect.poll(() => board.page.evaluate(siteOfBatch)).toContain(`live.ts:${line + 1}:`);
    await board.page.locator('preactor-inspector .name').first().waitFor();
  });

  test('on a phone, the panel does not cover the button that closes it', async () => {
    await board.page.setViewportSize({ width: 390, height: 720 });
    await board.open();
    await board.page.getByRole('button', { name: 'Open the inspector' }).click();
    await board.page.locator('preactor-inspector .name').first().waitFor();
    await board.page.locator('footer button').click({ timeout: 5000 });
    expect(await board.page.locator('preactor-inspector').count()).toBe(0);
  });
});

describe('as built', () => {
  const board = useBoard({ built: true });

  test('nothing of the inspector or the warnings is in the bundle', async () => {
    await board.open();
    const scripts = readdirSync(`${board.outDir}/assets`).filter((file) => file.endsWith('.js'));
    const code = scripts
      .map((file) => readFileSync(`${board.outDir}/assets/${file}`, 'utf8'))
      .join();
    expect(code).toContain('@@transducer/step');
    expect(code).not.toMatch(/inspector|preactor:|inspect\(/i);
  });
});
