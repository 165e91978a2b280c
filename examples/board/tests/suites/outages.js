import { expect, test } from 'vitest';

export const testOutages = (board) => {
  const link = () => board.text('#link');
  const isLive = () => expect.poll(link).toBe('Live');

  test('counts a wait down, under a header that stays as it is', async () => {
    await board.page.setViewportSize({ width: 390, height: 720 });
    await board.open();
    await isLive();
    const top = async () => (await board.page.locator('aside').boundingBox()).y;
    const before = await top();
    await board.flip('drop');
    await expect.poll(link).toMatch(/^Reconnecting in [3-8] s$/);
    const sockets = board.sockets.length;
    await expect.poll(link, { interval: 20 }).toBe('Reconnecting in 2 s');
    expect([board.sockets.length, await top()]).toEqual([sockets, before]);
  });

  test('gives up on a socket that hangs in silence, and catches up', async () => {
    await board.page.clock.install();
    await board.open('#/incidents/41');
    await isLive();
    for (const socket of board.server.sockets.clients) socket.send = () => {};
    board.server.incidents.write(41, {
      writer: 'other',
      number: 1,
      field: 'note',
      value: 'missed',
    });
    await board.page.waitForTimeout(300);
    expect(await board.page.inputValue('#note')).toBe('');
    await board.page.clock.fastForward(12_000);
    await expect.poll(() => board.page.inputValue('#note')).toBe('missed');
  });

  test('waits ever longer for a server that accepts and then hangs', async () => {
    const { page } = board;
    await page.clock.install();
    await page.routeWebSocket(/api\/feed/, () => {});
    await board.open();
    for (let round = 0; round < 5; round++) {
      if (round) await page.clock.fastForward(8000);
      await isLive();
      await page.clock.fastForward(12_000);
    }
    await expect.poll(link, { timeout: 2000 }).toMatch(/^Reconnecting in [4-8] s$/);
  });

  test('shows a switch that was flipped in another window, also while the socket is down', async () => {
    await board.open();
    await isLive();
    const other = await board.openOther();
    for (const name of ['refuse', 'drop', 'slow']) {
      await other.click(`[name=${name}]`);
      await expect.poll(() => board.page.isChecked(`[name=${name}]`)).toBe(true);
    }
  });

  test('takes no flip while offline, says so, and then shows what it missed', async () => {
    await board.open();
    await board.page.context().setOffline(true);
    await expect.poll(() => board.text('#switches-state')).toMatch(/^Offline/);
    expect(await board.page.isDisabled('[name=slow]')).toBe(true);
    board.server.setSwitches({ refuse: true });
    await board.page.context().setOffline(false);
    await expect.poll(() => board.page.isChecked('[name=refuse]')).toBe(true);
    await expect.poll(() => board.text('#switches-state')).toBe('');
  });

  test('after a restart of the server, shows what that has, and sends what had waited', async () => {
    await board.open('#/incidents/45');
    await isLive();
    await board.page.getByRole('button', { name: 'resolved' }).click();
    await board.allSaved();
    await board.page.goto(`${board.url}#/incidents/46`);
    await expect.poll(() => board.text('.facts')).toContain('#46');
    await board.restartServer(async () => {
      await expect.poll(link).not.toBe('Live');
      await board.page.fill('#note', 'while it was down');
      await expect.poll(() => board.text('#note-state')).toMatch(/^The server did not answer/);
    });
    await isLive();
    await board.allSaved();
    expect(board.server.incidents.get(46).note).toBe('while it was down');

    // The server keeps nothing, so it has forgotten the status. The feed alone must say so.
    await board.page.route('**/api/incidents/45', (route) => route.abort());
    await board.page.goBack();
    await expect.poll(() => board.text('.facts')).toContain('#45');
    await expect.poll(() => board.text('[aria-pressed=true]')).toBe('open');
  });
};
