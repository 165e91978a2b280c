import { transformSync } from 'esbuild';
import { describeInChromium, inputMethodOf } from '../support/browser.js';
import { exampleOf } from '../support/examples.js';

describeInChromium('the panel', (open) => {
  /** A page with an input and a panel, on which `code` has run. */
  const start = async (code, options = {}) => {
    const page = await open(options);
    await page.setContent(
      '<meta name="viewport" content="width=device-width"><input id="input"><p id="element">',
    );
    for (const path of ['dist/preactor.min.js', 'examples/playground/inspect.js'])
      await page.addScriptTag({ path });
    await page.addScriptTag({
      content: `const require = () => preactor, { debounce, filter, flow, fromEvent, map, pipe, subject } = preactor;
        const inspector = preactorInspect.inspect(), remove = preactorInspect.showInspector(inspector);
        ${code}
        //# sourceURL=http://127.0.0.1/src/search.js`,
    });
    return page;
  };
  const TYPEAHEAD = `pipe(fromEvent(input, 'input'), map(() => input.value), filter((text) => text.length > 9), debounce(50)).subscribe();`;
  const lane = (page, name) => page.getByRole('group', { name, exact: true }).locator('.mark');

  test("shows at which stage a typeahead's values stop", async () => {
    const page = await start(TYPEAHEAD);
    await page.locator('#input').pressSequentially('pre');
    await lane(page, 'map').nth(2).waitFor();
    expect(await page.locator('.count').allTextContents()).toEqual(['3', '3', '0', '0']);
    expect(await page.locator('.dry .name').textContent()).toBe('filter');
    expect(await page.locator('summary').textContent()).toMatch(/^pipe at search\.js:3:\d+$/);
  });

  test('shows markup as text, on a mark that is pointed at', async () => {
    const page = await start(TYPEAHEAD);
    const markup = '<img src=x onerror=alert(1)><b>bold</b>';
    await page.fill('#input', markup);
    await lane(page, 'debounce').hover();
    expect(await page.locator('.detail').textContent()).toBe(`debounce: "${markup}"`);
    expect(await page.locator('img, b').count()).toBe(0);
  });

  test('works by keyboard alone', async () => {
    const page = await start(TYPEAHEAD);
    await page.locator('#input').pressSequentially('abc');
    await lane(page, 'map').nth(2).waitFor();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Tab', 'Tab', 'Space', 'Tab', 'Tab', 'Tab', 'ArrowLeft');
    expect(await page.locator('.detail').textContent()).toBe('map: "ab"');
    expect(await page.getByRole('button', { name: 'Pause' }).getAttribute('aria-pressed')).toBe(
      'true',
    );
    await press('Shift+Tab');
    await page.getByRole('searchbox').fill('nothing');
    await page.getByText('No run matches.').waitFor();
    await press('Shift+Tab', 'Enter');
    expect(await page.locator('.body').isVisible()).toBe(false);
  });

  test('under 10,000 events a second it draws once a frame at most, stays bounded, and misses no count', async () => {
    const page = await start(
      `const numbers = subject(); flow(numbers, map((n) => ({ n }))).subscribe();`,
    );
    const { frames, draws, marks } = await page.evaluate(`(async () => {
      const root = document.querySelector('preactor-inspector').shadowRoot;
      let [frames, draws, sent] = [0, 0, 0];
      new MutationObserver(() => draws++).observe(root, { subtree: true, childList: true });
      (function count() { frames++; requestAnimationFrame(count); })();
      for (const start = performance.now(); sent < 20000; await new Promise((go) => setTimeout(go)))
        while (sent < Math.min(20000, (performance.now() - start) * 10)) numbers.next(sent++);
      await new Promise((go) => requestAnimationFrame(() => requestAnimationFrame(go)));
      return { frames, draws, marks: root.querySelectorAll('.mark').length };
    })()`);
    expect(await page.locator('.count').allTextContents()).toEqual(['20000', '20000', '20000']);
    expect([draws > 0, draws <= frames, marks]).toEqual([true, true, 180]);
  });

  test.each([
    ['light', 'rgb(255, 255, 255)'],
    ['dark', 'rgb(28, 31, 43)'],
  ])("fits a phone's width in the %s, and can be removed", async (colorScheme, background) => {
    const page = await start(TYPEAHEAD, { colorScheme, viewport: { width: 320, height: 600 } });
    await page.locator('#input').pressSequentially('a long text that makes many marks');
    const panel = page.getByRole('region', { name: 'preactor inspector' });
    const { x, width } = await panel.boundingBox();
    expect([
      x >= 0,
      x + width <= 320,
      await page.evaluate('document.documentElement.scrollWidth'),
    ]).toEqual([true, true, 320]);
    expect(await panel.evaluate((node) => getComputedStyle(node).backgroundColor)).toBe(background);
    await page.evaluate('remove()');
    expect(await panel.count()).toBe(0);
  });

  test('the recipe for a typeahead searches for text that is still being composed', async () => {
    const recipe = exampleOf('recipes', 'A typeahead with loading and error states');
    const page =
      await start(`const asked = [], search = async (query) => [asked.push(query), '<b>'];
      ${transformSync(recipe, { loader: 'ts', format: 'iife' }).code}`);
    await page.focus('#input');
    const { compose, commit } = await inputMethodOf(page);
    await compose('にほん');
    await page.locator('#element', { hasText: '1, <b>' }).waitFor();
    await commit('日本');
    await page.locator('#element', { hasText: '2, <b>' }).waitFor();
    expect(await page.evaluate('asked')).toEqual(['にほん', '日本']);
  });
});
