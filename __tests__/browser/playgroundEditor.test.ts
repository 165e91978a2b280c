import * as operators from '../../operators/index.js';
import { describeInChromium, inputMethodOf } from '../support/browser.js';
import { usePlayground } from '../support/playground.js';

describeInChromium("the playground's form", (newPage) => {
  const { address, open, texts } = usePlayground(newPage);
  const openWith = (chain, options) => open(`${address()}#${chain}`, options);
  const chainOf = (page) => page.evaluate('location.hash.slice(1)');
  const button = (page, name) => page.getByRole('button', { name });
  const presetOf = (page) => page.inputValue('#preset');

  test('has every operator', async () => {
    const names = await (await open()).evaluate(() => Object.keys(playground.catalog));
    expect(new Set(names.map((name) => operators[name]))).toEqual(
      new Set(Object.values(operators)),
    );
  });

  test('moves an operator by keyboard, with its settings and the focus', async () => {
    const page = await openWith('delay,5/skip,7/first');
    await button(page, 'Move delay down').focus();
    for (const expected of [
      'skip,7/delay,5/first',
      'skip,7/first/delay,5',
      'skip,7/first/delay,5',
    ]) {
      await page.keyboard.press('Enter');
      expect(await chainOf(page)).toBe(expected);
    }
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Space');
    expect(await page.textContent('#code')).toContain('skip(7),\n  delay(5),\n  first,');
  });

  test('moves an operator by its grip', async () => {
    const page = await openWith('delay,5/skip,7/first');
    const drag = async (from, to, y) => {
      await page.locator('.grip').nth(from).hover();
      await page.mouse.down();
      const box = await page.locator('#stages li').nth(to).boundingBox();
      await page.mouse.move(box.x + 10, box.y + y * box.height, { steps: 4 });
      await page.mouse.up();
      await page.mouse.move(0, 0);
      return chainOf(page);
    };
    expect(await drag(0, 2, 0.9)).toBe('skip,7/first/delay,5');
    expect(await drag(1, 0, 0.1)).toBe('first/skip,7/delay,5');
  });

  test('moves an operator that is dropped on the next grip', async () => {
    const page = await openWith('delay,5/skip,7/first');
    const grip = (i) => page.locator('.grip').nth(i);
    await grip(0).dragTo(grip(1));
    expect(await chainOf(page)).toBe('skip,7/delay,5/first');
    await grip(2).dragTo(grip(1));
    expect(await chainOf(page)).toBe('skip,7/first/delay,5');
  });

  test('removes one operator at a double click, and can put it back', async () => {
    const page = await openWith('skip,5/skip,7/skip,9');
    await button(page, 'Remove skip').nth(1).dblclick();
    expect(await chainOf(page)).toBe('skip,5/skip,9');
    await button(page, 'Put skip back').click();
    expect([await chainOf(page), await page.isVisible('#undo')]).toEqual([
      'skip,5/skip,7/skip,9',
      false,
    ]);
  });

  test("keeps the panel's filter and pause through an edit", async () => {
    const page = await openWith('delay,5');
    await page.getByLabel('Filter the runs').fill('delay');
    await button(page, 'Pause').click();
    await page.locator('[type=number]').pressSequentially('12');
    await page.clock.runFor(100);
    expect([
      await page.getByLabel('Filter the runs').inputValue(),
      await button(page, 'Pause').getAttribute('aria-pressed'),
      await page.locator('.name', { hasText: 'delay' }).isVisible(),
    ]).toEqual(['delay', 'true', true]);
  });

  test('says to restart after the end, until that is done', async () => {
    const page = await openWith('first');
    await page.click('#click');
    expect(await page.textContent('#end-note')).toContain('Press Restart');
    await page.click('#restart');
    expect(await page.textContent('#end-note')).toBe('');
  });

  test("on a phone, a number's error, a moved row's button and a tapped value are in view", async () => {
    const page = await openWith('delay,5/skip,0/throttle,5,0/debounce,5,0', {
      viewport: { width: 390, height: 400 },
    });
    const isInView = async (selector) => {
      const { y, height } = await page.locator(selector).boundingBox();
      return [selector, y >= -1 && y + height <= 401];
    };
    const number = page.locator('[type=number]').first();
    for (const [text, selector] of [
      ['', '#field-problem'],
      ['-1', '#problem'],
    ]) {
      await number.fill(text);
      expect(await page.textContent(selector)).toContain('needs');
      expect([await isInView(selector), await isInView(':focus')]).toEqual([
        [selector, true],
        [':focus', true],
      ]);
    }
    await number.fill('0');
    await button(page, 'Move delay down').focus();
    for (let i = 0; i < 3; i++) await page.keyboard.press('Enter');
    expect(await isInView(':focus')).toEqual([':focus', true]);

    await page.click('#click');
    await page.clock.runFor(100);
    await page
      .locator('.mark')
      .first()
      .evaluate((mark) => mark.scrollIntoView({ block: 'center' }));
    await page.locator('.mark').first().click();
    expect(await isInView('.detail')).toEqual(['.detail', true]);
  });

  test('on a phone, a lane whose marks have moved out of view shows its latest at the edge', async () => {
    const page = await openWith('delay,800/debounce,400,0', {
      viewport: { width: 390, height: 720 },
    });
    for (const key of 'abc') {
      await page.locator('#text').press(key);
      await page.clock.runFor(150);
    }
    await page.clock.runFor(3000);
    await page.locator('.scroller').scrollIntoViewIfNeeded();
    const [lane, latest] = await Promise.all(
      ['.scroller', '.track:nth-child(2) .latest'].map((one) => page.locator(one).boundingBox()),
    );
    expect([
      latest.x >= lane.x,
      await page.locator('.latest').nth(1).getAttribute('data-face'),
    ]).toEqual([true, 'c']);
  });

  test('inserts an operator, and says why there is no room for a fifth', async () => {
    const page = await openWith('delay,5/skip,7/first');
    expect(await page.textContent('#full')).toBe('');
    await button(page, 'Insert before skip').click();
    expect(await chainOf(page)).toBe('delay,5/map,0/skip,7/first');
    expect([await page.isDisabled('#add'), await page.textContent('#full')]).toEqual([
      true,
      expect.stringContaining('4 operators at most'),
    ]);
  });

  test('another operator keeps the settings that it shares, and so does the way back', async () => {
    const page = await openWith('debounce,123,1');
    const chains = [];
    for (const name of ['throttle', 'first', 'debounce']) {
      await page.getByLabel('Operator').selectOption(name);
      chains.push(await chainOf(page));
    }
    expect(chains).toEqual(['throttle,123,0', 'first', 'debounce,123,1']);
  });

  test('typing a name on the closed list picks that operator', async () => {
    const page = await open();
    await page.getByLabel('Operator').focus();
    await page.keyboard.type('throttle');
    expect(await chainOf(page)).toBe('throttle,800,0');
  });

  test('"Start from" names a preset only while the chain is that', async () => {
    const page = await open();
    await page.getByRole('spinbutton').fill('5');
    expect(await presetOf(page)).toBe('Your own chain');
    await page.selectOption('#preset', 'Wait for a pause');
    expect([await chainOf(page), await presetOf(page)]).toEqual([
      'debounce,400,0',
      'Wait for a pause',
    ]);
    expect(await presetOf(await openWith('dedupe/mapLatest,0'))).toBe('Only the latest answer');
  });

  test('an emptied number is asked for, and never reaches the link', async () => {
    const page = await open();
    await page.getByRole('spinbutton').fill('7');
    await page.getByRole('spinbutton').fill('');
    expect(await page.textContent('#field-problem')).toBe(
      '“ms” needs a number. Until then it stays 7.',
    );
    await page.check('[value=flow]');
    expect([await chainOf(page), await page.getByRole('spinbutton').inputValue()]).toEqual([
      'flow/debounce,7,0',
      '7',
    ]);
  });

  test('a refused argument gives no message about the inspector', async () => {
    const page = await open();
    await page.getByRole('spinbutton').fill('-1');
    await page.clock.runFor(100);
    expect([
      await page.getByText('inspect()').isVisible(),
      await page.isVisible('#refused'),
    ]).toEqual([false, true]);
  });

  test("the panel shows only the visitor's run", async () => {
    const page = await open();
    await page.click('#copy');
    await page.clock.runFor(100);
    expect(await page.locator('#panel .name').allTextContents()).toEqual([
      'fromEvent',
      'map',
      'filter',
      'debounce',
    ]);
  });

  test('a late listener after the end is said to start a new run', async () => {
    const page = await openWith('scan,0,0');
    await page.locator('#text').pressSequentially('a');
    await page.click('#end');
    await page.click('#join');
    await page.keyboard.type('b');
    expect([await page.textContent('#late-note'), await texts(page, '#late')]).toEqual([
      expect.stringContaining('starts a new one'),
      ['b'],
    ]);
  });

  test("an input method's text is sent once", async () => {
    const page = await openWith('none');
    await page.focus('#text');
    const { compose, commit } = await inputMethodOf(page);
    await compose('h');
    await compose('hi');
    await commit('hi');
    await page.keyboard.type('!');
    expect(await texts(page, '#out')).toEqual(['hi', '!']);
  });

  test("no operator's row sticks out at 320 px", async () => {
    const page = await open(address(), { viewport: { width: 320, height: 640 } });
    for (const name of await page.evaluate(() => Object.keys(playground.catalog))) {
      await page.getByLabel('Operator').selectOption(name);
      const over = await page
        .locator('#stages, #stages li')
        .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
      expect([name, over]).toEqual([name, [0, 0]]);
    }
  });
});
