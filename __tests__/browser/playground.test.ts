import { pathToFileURL } from 'node:url';
import { evaluate } from '../support/node.js';
import { describeInChromium, inputMethodOf } from '../support/browser.js';
import { usePlayground } from '../support/playground.js';

const FILE = pathToFileURL('examples/playground/index.html').href;

describeInChromium('the playground', (newPage) => {
  const { site, address, open, texts } = usePlayground(newPage);
  const lane = (page, name) => page.getByRole('group', { name, exact: true }).locator('.mark');
  const marks = async (page, name) => {
    await page.clock.runFor(20);
    return lane(page, name).allTextContents();
  };

  test.each(['served', 'opened as a file'])('debounces a keyup when %s', async (how) => {
    const page = await open(how === 'served' ? address() : FILE);
    await page.locator('#keys').pressSequentially('hi');
    expect(await page.textContent('#settled')).toBe('');
    await page.clock.runFor(400);
    expect(await page.textContent('#settled')).toBe('hi');
  });

  test('the server gives nothing but the page', async () => {
    expect((await fetch(`${site()}package.json`)).status).toBe(404);
  });

  test('shows input and output of the chosen chain, with changed arguments', async () => {
    const page = await open();
    await page.getByLabel('Operator').selectOption('accumulate');
    await page.getByRole('spinbutton').fill('2');
    await page.locator('#text').pressSequentially('ab');
    await page.click('#click');
    await page.click('#end');
    expect(await marks(page, 'filter')).toEqual(['a', 'b', '1', '|']);
    expect(await page.locator('#panel .name').allTextContents()).toEqual([
      'fromEvent',
      'map',
      'filter',
      'accumulate',
    ]);
    expect(await texts(page, '#out')).toEqual(['[a b]', '[1]', 'end']);
    expect(await page.textContent('#code')).toContain('accumulate(2, true, array),');
  });

  test('the code shown for each operator gives what the listener got', async () => {
    const page = await open();
    for (const name of await page.evaluate(() => Object.keys(playground.catalog))) {
      await page.getByLabel('Operator').selectOption(name);
      const code = (await page.textContent('#code'))
        .replace(/import (\{.*?\}) from 'preactor'/s, 'const $1 = preactor')
        .replace('console.error', '() => {}')
        .replace('console.log', '(value) => seen.push([value].flat().join(" "))');
      await page.evaluate(
        `{ const seen = (window.seen = []); ${code.replace("querySelector('input')", "querySelector('#text')")} }`,
      );
      await page.locator('#text').pressSequentially('xaaeb');
      await page.clock.runFor(5000);
      const shown = (await texts(page, '#out'))
        .filter((text) => text !== 'end' && !text.startsWith('✕'))
        .map((text) => text.replace(/[[\]]/g, ''));
      expect([name, await page.evaluate('seen')]).toEqual([name, shown]);
    }
  });

  test('names a wrong argument, and recovers', async () => {
    const page = await open();
    await page.getByRole('spinbutton').fill('-1');
    expect(await page.textContent('#problem')).toBe('TypeError: debounce needs ms >= 0');
    await page.getByRole('spinbutton').fill('1');
    expect(await page.textContent('#problem')).toBe('');
  });

  test('the failure button sends a failure, which catchError replaces', async () => {
    const page = await open();
    await page.click('#fail');
    expect([await marks(page, 'fromEvent'), await texts(page, '#out')]).toEqual([
      ['✕'],
      ['✕ failure'],
    ]);
    await page.getByLabel('Operator').selectOption('catchError');
    await page.click('#fail');
    expect(await texts(page, '#out')).toEqual(['fallback']);
  });

  test.each([
    ['Retry, and recover from x', 'ax', ['a␣at␣try␣3', 'fallback']],
    ['Autosave', 'abc', ['abc']],
    ['Stop at a failure', 'axb', ['a␣at␣try␣3', '✕ busy', 'end']],
  ])('the preset "%s" does what it says', async (preset, typed, expected) => {
    const page = await open();
    await page.selectOption('#preset', preset);
    await page.locator('#text').pressSequentially(typed);
    await page.clock.runFor(10_000);
    expect(await texts(page, '#out')).toEqual(expected);
  });

  test.each([
    ['pipe', ['abc']],
    ['flow', ['0', 'c']],
  ])('with %s, a late listener gets %j', async (kind, expected) => {
    const page = await open();
    await page.selectOption('#preset', 'Try a late listener');
    await page.check(`[value=${kind}]`);
    await page.locator('#text').pressSequentially('ab');
    await page.click('#join');
    await page.keyboard.type('c');
    expect([await texts(page, '#out'), await texts(page, '#late')]).toEqual([
      ['0', 'a', 'ab', 'abc'],
      expected,
    ]);
    expect(await page.textContent('#code')).toContain(`\n${kind}(`);
    await page.click('#restart');
    expect([await page.isVisible('#late'), await page.isEnabled('#join')]).toEqual([false, true]);
  });

  test('the address holds the switch, and one without it means pipe', async () => {
    const page = await open();
    await page.check('[value=flow]');
    const link = await page.evaluate('location.href');
    expect(new URL(link).hash).toBe('#flow/debounce,400,0');
    const shared = await open(link);
    expect(await shared.textContent('#code')).toContain('\nflow(');
    await shared.evaluate(() => (location.hash = 'dedupe/switchMap,0'));
    await shared.locator('[value=pipe]:checked').waitFor();
    expect(await shared.textContent('#code')).toContain('switchMap(answerLater)');
  });

  test.each(['pipe', 'flow'])(
    "the size shown for each preset with %s is within 3%% of a real bundle's",
    async (kind) => {
      const page = await open();
      await page.check(`[value=${kind}]`);
      for (const preset of await page.locator('#preset option').allTextContents()) {
        await page.selectOption('#preset', preset);
        const [, names] = (await page.textContent('#code')).match(/\{(.*?)\}/s);
        const real = evaluate(
          `console.log((await import('./scripts/bundleSize.js')).sizeOfImports(\`${names}\`))`,
        );
        const shown = Number((await page.textContent('#size')).replace(/\D/g, ''));
        expect([preset, Math.abs(shown / real - 1) < 0.03 || { shown, real }]).toEqual([
          preset,
          true,
        ]);
      }
    },
  );

  test.each(['served', 'opened as a file'])('its address holds the chain when %s', async (how) => {
    const page = await open(how === 'served' ? address() : FILE);
    await page.selectOption('#preset', 'Autosave');
    await page.getByLabel('quiet').fill('12.5');
    const link = await page.evaluate('location.href');
    expect(new URL(link).hash).toBe('#scan,0,0/batch,100,3000,12.5,1/coalesce,0,0');
    const shared = await open(link);
    expect(await shared.textContent('#code')).toBe(await page.textContent('#code'));
    await shared.evaluate(() => (location.hash = 'none'));
    await shared.locator('#stages li').first().waitFor({ state: 'detached' });
  });

  test.each([
    ['constructor', 'no operator'],
    ['<b>bold</b>', 'no operator'],
    ['flow/', 'no operator'],
    ['delay', 'number of settings'],
    ['delay,alert(1)', '“ms”'],
    ['delay,', '“ms”'],
    ['map,2', '“to”'],
    ['map,length', '“to”'],
    ['first/first/first/first/first', 'more than 4'],
  ])('the bad link #%s gets a message, and the usual chain', async (fragment, cause) => {
    const page = await open(`${address()}#${fragment}`);
    expect(await page.textContent('#link-problem')).toContain(cause);
    expect(await page.textContent('#code')).toContain('debounce(400, latestWin)');
    expect(await page.locator('b').count()).toBe(0);
  });

  test('copies the code', async () => {
    const page = await open(address(), { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.click('#copy');
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      await page.textContent('#code'),
    );
  });

  test('the search box aborts a stale request', async () => {
    const page = await open();
    await page.fill('#query', 'take');
    await page.clock.runFor(300);
    await page.fill('#query', 'skip');
    await page.clock.runFor(1000);
    expect(await texts(page, '#results')).toEqual(['skip', 'skipUntil', 'skipWhile']);
    expect(await page.textContent('#search-status')).toContain('aborted: 1');
  });

  test('the drag follows the pointer until the release', async () => {
    const page = await open();
    const position = () =>
      page.evaluate(() => ['offsetLeft', 'offsetTop'].map((key) => playground.byId('puck')[key]));
    await page.hover('#puck');
    const { x, y, width, height } = await page.locator('#puck').boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 50, y + height / 2 + 20);
    await page.mouse.up();
    await page.mouse.move(x, y);
    expect(await position()).toEqual([62, 32]);
  });

  test('works by keyboard alone', async () => {
    const page = await open();
    const tabTo = async (id) => {
      for (let i = 0; i < 50 && (await page.evaluate('document.activeElement.id')) !== id; i++)
        await page.keyboard.press('Tab');
    };
    await tabTo('add');
    await page.keyboard.press('Enter');
    await tabTo('text');
    await page.keyboard.type('a');
    await page.clock.runFor(400);
    await tabTo('puck');
    await page.keyboard.press('ArrowRight');
    expect(await texts(page, '#out')).toEqual(['A']);
    expect(await page.evaluate(() => playground.byId('puck').offsetLeft)).toBe(24);
  });

  test('shows typed text as text', async () => {
    const page = await open();
    const markup = '<img/src=x><b>bold</b>';
    for (const id of ['#text', '#query', '#keys']) await page.fill(id, markup);
    await page.keyboard.press('End');
    await page.clock.runFor(1000);
    for (const id of ['#panel .runs', '#out', '#search-status', '#settled'])
      expect(await page.textContent(id)).toContain(markup);
    expect(await page.locator('img, b').count()).toBe(0);
  });

  test("fits a phone's width with every preset, and keeps the newest event in view", async () => {
    const page = await open(address(), { viewport: { width: 320, height: 640 } });
    for (const preset of await page.locator('#preset option').allTextContents()) {
      await page.selectOption('#preset', preset);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
      expect(await page.locator('pre').evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(
        0,
      );
    }
    await page.locator('#text').pressSequentially('abcdefghijklmnopqrstuvwxyz');
    await page.clock.runFor(10_000);
    const box = await page.locator('.scroller').first().boundingBox();
    const newest = await page
      .locator('.run')
      .first()
      .locator('.mark')
      .evaluateAll(
        (all) =>
          all.map((mark) => mark.getBoundingClientRect().toJSON()).sort((a, b) => b.x - a.x)[0],
      );
    expect(newest.x).toBeGreaterThanOrEqual(box.x);
    expect(newest.x + newest.width).toBeLessThanOrEqual(box.x + box.width);
  });

  test('the search box finds text that an input method is still composing', async () => {
    const page = await open();
    await page.focus('#query');
    const { compose, commit } = await inputMethodOf(page);
    await compose('ski');
    await page.clock.runFor(2000);
    expect(await texts(page, '#results')).toEqual(['skip', 'skipUntil', 'skipWhile']);
    await commit('skipU');
    await page.clock.runFor(2000);
    expect(await texts(page, '#results')).toEqual(['skipUntil']);
  });

  test.each(['the guide', 'finished page'])('its link to %s leads there', async (name) => {
    const page = await open();
    const href = await page.getByRole('link', { name }).evaluate((link) => link.href);
    expect(await (await fetch(href)).text()).toMatch(/search box/i);
  });
});
