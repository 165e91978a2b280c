import { expect, test } from 'vitest';

export const testNotes = (board) => {
  const savedNote = (id) => () => board.server.incidents.get(id).note;
  const type = (text) => board.page.locator('#note').pressSequentially(text);
  const reload = () => {
    board.page.once('dialog', (dialog) => dialog.accept());
    return board.page.reload();
  };

  test('a reload during a slow save loses no text', async () => {
    await board.open('#/incidents/31');
    await board.flip('slow');
    await Promise.all([board.page.waitForRequest('**/incidents/31'), type('first')]);
    await board.page.keyboard.insertText(' and last');
    await reload();
    await expect.poll(savedNote(31)).toBe('first and last');
    await expect.poll(() => board.page.inputValue('#note')).toBe('first and last');
  });

  test('a reload while a note waits to be tried again loses no text', async () => {
    await board.open('#/incidents/32');
    await board.flip('refuse');
    await type('waiting');
    for (let i = 0; i < 3; i++)
      await board.page.waitForResponse((response) => response.status() === 403);
    board.server.setSwitches({ refuse: false });
    await reload();
    await expect.poll(savedNote(32)).toBe('waiting');
  });

  test('when two windows write one note, both show both texts', async () => {
    await board.open('#/incidents/33');
    const other = await board.openOther('#/incidents/33');
    await board.page.context().setOffline(true);
    await type('mine');
    await other.fill('#note', '<b>theirs</b>');
    await expect.poll(savedNote(33)).toBe('<b>theirs</b>');
    await board.page.context().setOffline(false);

    for (const page of [board.page, other]) {
      expect(await page.textContent('.replaced blockquote')).toBe('<b>theirs</b>');
      await expect.poll(() => page.textContent('#note-state')).toBe('Saved');
      expect(await page.inputValue('#note')).toBe('mine');
    }
    await other.getByRole('button', { name: 'Add it to the note' }).click();
    await expect.poll(() => board.page.inputValue('#note')).toBe('mine\n<b>theirs</b>');
    expect(board.server.incidents.get(33).replaced).toEqual([]);

    await board.page.fill('#note', 'Both seen, and both replaced on purpose');
    await board.allSaved();
    expect(board.server.incidents.get(33).replaced).toEqual([]);
  });
};
