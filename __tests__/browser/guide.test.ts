import { describeInChromium, useDemoServer } from '../support/browser.js';

describeInChromium("the guide's finished page", (newPage) => {
  const address = useDemoServer();
  const open = async (options) => {
    const page = await newPage(options);
    await page.goto(`${address()}examples/guide/`);
    const says = (text) => page.locator('output', { hasText: text }).waitFor();
    await says('Type a name');
    return { page, says, input: page.getByLabel('Search the operators') };
  };

  test('has words for each state, shows its stages, leaves, and starts again', async () => {
    const { page, says, input } = await open();
    for (const [text, words] of [
      ['fail', 'Sorry: Error: the server has failed'],
      ['zzz', 'Nothing found'],
      ['', 'Type a name'],
      ['skip', 'Found: skip, skipUntil, skipWhile'],
    ]) {
      await input.fill(text);
      await says(words);
    }
    expect(await page.locator('.name').allTextContents()).toEqual(
      expect.arrayContaining(['dedupe', 'switchMap', 'mapLatest']),
    );

    await input.fill('zip');
    await page.getByRole('button', { name: 'Leave' }).click();
    await says('You have left');
    await page.locator('.run:not(.over)').first().waitFor({ state: 'detached' });
    await page.getByRole('button', { name: 'Start again' }).click();
    await says('Found: zip');
  });

  test.each(['t', 'fail'])('the outcome for %s never shows under newer text', async (first) => {
    const { page, input } = await open();
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await input.fill(first);
    await page.clock.runFor(300);
    const shown = new Set();
    for (const key of 'hrottle') {
      await input.press(key);
      await page.clock.runFor(150);
      shown.add(await page.textContent('output'));
    }
    expect([...shown]).toEqual(['Searching…']);
  });

  test('says that it is loading, while it is', async () => {
    const page = await newPage({ javaScriptEnabled: false });
    await page.goto(`${address()}examples/guide/`);
    expect(await page.textContent('output')).toBe('Loading…');
  });

  test.each([
    [390, 720],
    [320, 480],
  ])('at %i × %i the panel starts folded, and never covers the results', async (width, height) => {
    const { page, says, input } = await open({ viewport: { width, height } });
    const fold = page.locator('.fold');
    expect(await fold.getAttribute('aria-expanded')).toBe('false');
    await input.fill('e');
    await says('Found');
    await fold.click();
    const results = await page.locator('output').boundingBox();
    expect((await fold.boundingBox()).y).toBeGreaterThan(results.y + results.height);
  });
});
