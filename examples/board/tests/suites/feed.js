import { expect, test } from 'vitest';
import { goToAndFro } from './routes.js';

export const testFeed = (board) => {
  let number = 0;
  const someoneElseWrites = (id, value) =>
    board.server.incidents.write(id, { writer: 'other', number: ++number, field: 'note', value });
  const note = () => board.page.inputValue('#note');
  const isLive = () => expect.poll(() => board.text('#link')).toBe('Live');

  test('shows changes as they happen', async () => {
    await board.open();
    await isLive();
    const before = await board.text('.row .alerts b');
    await expect.poll(() => board.text('.row .alerts b')).not.toBe(before);
    await expect.poll(async () => Number(await board.text('#rate'))).toBeGreaterThan(0);
  });

  test('the chart is as wide as its box', async () => {
    await board.open();
    const bars = () => board.page.locator('.bars i').count();
    await expect.poll(bars).toBeGreaterThan(2);
    await board.page.addStyleTag({ content: '.bars { width: 25px }' });
    await expect.poll(bars).toBe(2);
  });

  test('says that the socket has dropped, and catches up on what it missed', async () => {
    await board.open('#/incidents/11');
    await isLive();
    await board.flip('drop');
    await expect.poll(() => board.text('#link')).toMatch(/^Reconnecting in \d s$/);
    someoneElseWrites(11, 'missed');
    await board.flip('drop', false);
    await expect.poll(note).toBe('missed');
    await isLive();
  });

  test('catches up when its very first socket comes late', async () => {
    board.server.setSwitches({ drop: true });
    await board.open('#/incidents/12');
    someoneElseWrites(12, 'missed');
    await board.flip('drop', false);
    await expect.poll(note).toBe('missed');
  });

  test('waits ever longer for a server that flaps, and tries at once when asked', async () => {
    await board.open();
    await isLive();
    await board.flip('flap');
    await expect.poll(() => board.text('#link')).toMatch(/^Reconnecting in [3-8] s$/);
    expect(board.sockets.length).toBeLessThanOrEqual(5);
    board.server.setSwitches({ flap: false });
    await board.page.getByRole('button', { name: 'Try now' }).click();
    expect(await board.text('#link')).toMatch(/Connecting|Live/);
    await isLive();
  });

  test('an old answer does not replace a newer change', async () => {
    await board.open();
    await isLive();
    let release;
    await board.page.route('**/api/incidents/13', async (route) => {
      const response = await route.fetch();
      release = () => route.fulfill({ response });
    });
    await board.page.goto(`${board.url}#/incidents/13`);
    await expect.poll(() => release).toBeDefined();
    someoneElseWrites(13, 'newer');
    await expect.poll(note).toBe('newer');
    await Promise.all([board.page.waitForEvent('requestfinished'), release()]);
    await board.page.waitForTimeout(300);
    expect(await note()).toBe('newer');
  });

  test('has one socket after 200 changes of route', async () => {
    await board.open();
    await isLive();
    await goToAndFro(board.page, 100);
    expect([board.sockets.length, board.server.sockets.clients.size]).toEqual([1, 1]);
  });
};
