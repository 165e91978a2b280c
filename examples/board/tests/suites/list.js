import { expect, test } from 'vitest';

export const testList = (board) => {
  const ids = () => board.page.$$eval('.row', (rows) => rows.map((row) => Number(row.dataset.id)));
  const newest = (count) => Array.from({ length: count }, (_, i) => 10_000 - i);
  const scrollOn = () => board.page.locator('.marker').scrollIntoViewIfNeeded();

  test('scrolls on and on, with no row missing or doubled, and keeps them from view to view', async () => {
    await board.open();
    expect(await ids()).toEqual(newest(50));
    await board.flip('slow');
    for (const count of [100, 150]) {
      await scrollOn();
      await expect.poll(ids).toEqual(newest(count));
    }
    await board.page.click('[data-id="9860"]');
    await board.page.getByText('All incidents').click();
    await board.page.locator('[data-id="9860"]:focus').waitFor();
    expect((await ids()).slice(0, 150)).toEqual(newest(150));
  });

  test('goes on loading while the end of the list is in view', async () => {
    await board.page.setViewportSize({ width: 1000, height: 7000 });
    await board.open();
    await expect.poll(ids).toEqual(newest(150));
  });

  test('asks again for a page that failed: on a click, or on coming online', async () => {
    await board.open();
    await board.page.route('**/api/incidents?*', (route) => route.fulfill({ status: 500 }), {
      times: 1,
    });
    await scrollOn();
    await board.page.getByRole('button', { name: 'Try again' }).click();
    await expect.poll(ids).toEqual(newest(100));
    await board.page.context().setOffline(true);
    await scrollOn();
    await board.page.getByText('The server did not answer').waitFor();
    await board.page.context().setOffline(false);
    await expect.poll(ids).toEqual(newest(150));
  });

  test('never shows the rows of an earlier text, behind a slow server', async () => {
    await board.open();
    await board.flip('slow');
    await board.page.evaluate(() => {
      window.stale = [];
      const look = () => {
        const { value } = document.querySelector('[type=search]');
        for (const { textContent } of document.querySelectorAll('.row .what'))
          if (!textContent.toLowerCase().includes(value)) window.stale.push([value, textContent]);
        requestAnimationFrame(look);
      };
      look();
    });
    for (const text of ['tokyo', 'disk', 'oregon', 'queue', 'zürich']) {
      await board.page.getByLabel('Search').fill(text);
      await board.page.waitForTimeout(450);
    }
    await expect.poll(() => board.text('#summary')).toBe('1,429 found');
    expect(await board.page.evaluate(() => window.stale)).toEqual([]);
  });

  test('says when nothing is found, or there is no such incident', async () => {
    await board.open();
    await board.page.getByLabel('Search').fill('<b>&start=1');
    await expect.poll(() => board.text('#summary')).toBe('Nothing found');
    await board.page.goto(`${board.url}#/incidents/10001`);
    await expect.poll(() => board.text('h1')).toBe('There is no incident 10001');
  });

  test.each([
    ['zurich', '1,429 found'],
    ['critical', '1,250 found'],
    ['#12', '1 found'],
  ])('finds %s', async (text, summary) => {
    await board.open();
    await board.page.getByLabel('Search').fill(text);
    await expect.poll(() => board.text('#summary')).toBe(summary);
  });
};
