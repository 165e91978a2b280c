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
};
