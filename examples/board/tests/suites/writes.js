import { expect, test } from 'vitest';

export const testWrites = (board) => {
  let id = 100;
  /** Opens an incident that no test has touched, and whose status is `open`. */
  const openFresh = () => board.open(`#/incidents/${(id += 5)}`);
  const mark = (name) => board.page.getByRole('button', { name, exact: true }).click();
  const status = () => board.text('[aria-pressed=true]');
  const note = () => board.page.inputValue('#note');
  const type = (text) => board.page.locator('#note').pressSequentially(text);
  const written = (field) =>
    board.writes
      .filter((write) => write.startsWith(`${id} ${field} `))
      .map((write) => write.replace(/^\d+ \w+ /, ''));
  const offline = (isOffline) => board.page.context().setOffline(isOffline);
  const leaveAndComeBack = async () => {
    await board.page.getByText('All incidents').click();
    await board.page.getByLabel('Search').waitFor();
    await board.page.goBack();
    await board.page.locator('#note').press('End');
  };

  const troubles = {
    'a calm server': () => {},
    ...Object.fromEntries(
      ['slow', 'drop', 'flap', 'storm'].map((name) => [
        `the switch ${name}`,
        () => board.flip(name),
      ]),
    ),
    'no network': () => offline(true),
    'answers that are lost': () =>
      board.page.route('**/api/incidents/*', (route) => route.fetch().then(() => route.abort()), {
        times: 3,
      }),
  };

  test.each(Object.keys(troubles))(
    'with %s, no edit or note is lost, doubled or reordered',
    async (name) => {
      await openFresh();
      await troubles[name]();
      const statuses = ['resolved', 'acknowledged', 'open', 'resolved'];
      for (const value of statuses) {
        await mark(value);
        expect(await status()).toBe(value);
      }
      // From here on, any other status would be a stale one.
      await board.page.evaluate(() => {
        window.seen = new Set();
        const look = () =>
          window.seen.add(document.querySelector('[aria-pressed=true]')?.textContent ?? 'resolved');
        new MutationObserver(look).observe(document.body, {
          subtree: true,
          attributes: true,
          childList: true,
        });
      });
      for (const word of ['one', ' two']) {
        await type(word);
        await leaveAndComeBack();
      }
      await type(' three');
      expect(await note()).toBe('one two three');
      await offline(false);
      await board.allSaved();

      expect(written('status')).toEqual(statuses);
      const notes = written('note');
      expect(notes).toEqual([...new Set(notes)].sort());
      expect([notes.at(-1), await note(), await board.text('#note-state')]).toEqual([
        'one two three',
        'one two three',
        'Saved',
      ]);
      expect(await board.page.evaluate(() => [...window.seen])).toEqual(['resolved']);
    },
  );

  test('a refused status rolls back with the one behind it, and a later one is saved', async () => {
    await openFresh();
    await board.flip('refuse');
    await offline(true);
    await mark('acknowledged');
    await mark('resolved');
    expect([await status(), await board.text('#link')]).toEqual(['resolved', 'Offline']);
    await offline(false);
    await expect.poll(status).toBe('open');
    expect(await board.text('.notice p')).toBe(
      `The server refuses writes. Not saved: #${id} as resolved.`,
    );
    await board.flip('refuse', false);
    await mark('Dismiss');
    await mark('acknowledged');
    await board.allSaved();
    expect([written('status'), await board.page.locator('.notice').count()]).toEqual([
      ['acknowledged'],
      0,
    ]);
  });

  test('a refused note is kept, and saved once the server takes it, though its editor has gone', async () => {
    await openFresh();
    await board.flip('refuse');
    await type('keep me');
    await expect
      .poll(() => board.text('#note-state'))
      .toBe('The server refuses writes. Trying again…');
    await board.page.getByText('All incidents').click();
    await board.flip('refuse', false);
    await board.allSaved();
    expect(written('note')).toEqual(['keep me']);
  });

  test('a note is saved under its own incident when the next one opens', async () => {
    await openFresh();
    await type('first');
    await openFresh();
    await expect.poll(note).toBe('');
    await type('second');
    await board.allSaved();
    expect(board.writes).toEqual([`${id - 5} note first`, `${id} note second`]);
  });

  test('closing the tab asks first, and sends the note', async () => {
    await openFresh();
    await board.page.click('#note');
    await board.page.keyboard.insertText('last words');
    const [dialog] = await Promise.all([
      board.page.waitForEvent('dialog'),
      board.page.close({ runBeforeUnload: true }),
    ]);
    await dialog.accept();
    await expect.poll(() => written('note')).toEqual(['last words']);
  });

  test('what is typed stays text', async () => {
    const text = '<img src=x onerror=alert(1)></textarea> 日本語 😀';
    await openFresh();
    await board.page.fill('#note', text);
    await board.allSaved();
    await board.page.reload();
    expect([await note(), await board.page.locator('img').count()]).toEqual([text, 0]);
  });

  test.each([1280, 390])(
    'at %i px, the notice stays short and true, and off the focused row',
    async (width) => {
      const { page } = board;
      await page.setViewportSize({ width, height: 720 });
      const ids = [9975, 9970, 9965, 9960].map((id) => id + (width === 390 ? 1 : 0));
      await board.open();
      await board.flip('refuse');
      const resolve = async (id) => {
        await page.locator(`[data-id="${id}"]`).evaluate((row) => {
          row.focus();
          row.scrollIntoView();
        });
        await page.keyboard.type('sr');
        await board.allSaved();
      };
      for (const id of [ids[0], ...ids]) {
        await resolve(id);
        const [notice, row] = await Promise.all(
          ['.notice', ':focus'].map((one) => page.locator(one).boundingBox()),
        );
        expect(row.y).toBeGreaterThanOrEqual(notice.y + notice.height);
      }
      expect(await board.text('.notice p')).toBe(
        `The server refuses writes. Not saved: #${ids[2]} as resolved, #${ids[3]} as resolved and 2 more.`,
      );

      board.server.setSwitches({ refuse: false });
      for (const id of ids.slice(1)) await resolve(id);
      expect(await board.text('.notice p')).toBe(`Not saved: #${ids[0]} as resolved.`);
      await mark('Dismiss');
      expect(await page.locator(':focus').getAttribute('data-id')).toBe(`${ids[3]}`);
    },
  );
};
