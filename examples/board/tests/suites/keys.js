import { expect, test } from 'vitest';

export const testKeys = (board) => {
  const press = async (...keys) => {
    for (const key of keys) await board.page.keyboard.press(key);
  };
  const hash = () => board.page.evaluate(() => location.hash);

  test('moves, opens, resolves and goes back by keyboard', async () => {
    await board.open();
    await press('j', 'j', 'j', 'k', 's', 'r');
    expect(await board.text(':focus .status')).toBe('resolved');
    await press('Enter');
    await expect.poll(() => board.text('.facts')).toContain('#9999');
    await press('j');
    await expect.poll(() => board.text('.facts')).toContain('#9998');
    await press('g', 'i');
    await board.page.locator('[data-id="9998"]:focus').waitFor();
    await board.allSaved();
    expect(board.writes).toEqual(['9999 status resolved']);
  });

  test('takes no key that is typed into a field', async () => {
    await board.open('#/incidents/21');
    await board.page.locator('#note').pressSequentially('gi/jsr');
    expect([await hash(), await board.page.inputValue('#note')]).toEqual([
      '#/incidents/21',
      'gi/jsr',
    ]);
    await press('Escape', '/');
    await board.page.locator('[type=search]:focus').waitFor();
    await press('j');
    expect(await board.page.inputValue('[type=search]')).toBe('j');
    await board.allSaved();
    expect(board.writes).toEqual(['21 note gi/jsr']);
  });

  const focusedId = () => board.page.evaluate(() => document.activeElement.dataset.id);

  test('Tab stops at one row and goes on to the switches, and the arrows move among the rows', async () => {
    await board.open();
    await press('/', 'Tab', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Tab');
    expect(await board.page.locator(':focus').getAttribute('name')).toBe('slow');
    await press('Shift+Tab');
    expect(await focusedId()).toBe('9999');
  });

  test('Enter in the search waits for the results, unless the typing goes on', async () => {
    await board.open();
    await board.flip('slow');
    await board.page.getByLabel('Search').fill('#12');
    await press('Enter');
    await expect.poll(focusedId).toBe('12');
    await board.page.getByLabel('Search').fill('#1');
    await press('Enter', '3');
    await board.page.locator('[data-id="13"]').waitFor();
    expect(await focusedId()).toBeUndefined();
  });

  test('j at the last loaded incident goes on to the next page, from either view', async () => {
    await board.open();
    await board.page.goto(`${board.url}#/incidents/9951`);
    await board.page.locator('#note').waitFor();
    await press('j');
    await expect.poll(hash).toBe('#/incidents/9950');
    await board.flip('slow');
    await press('g', 'i');
    await board.page.locator('[data-id="9950"]:focus').waitFor();
    await board.page.locator('[data-id="9901"]').focus();
    await press('j');
    await expect.poll(focusedId).toBe('9900');
  });
};
