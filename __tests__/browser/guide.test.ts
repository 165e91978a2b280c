import { describeInChromium, useDemoServer } from '../support/browser.js';

describeInChromium("the guide's finished page", (open, errors) => {
  const address = useDemoServer();

  test('aborts a stale request, survives a failure, shows its stages, and leaves', async () => {
    const page = await open();
    await page.goto(`${address()}examples/guide/`);
    const says = (text) => page.locator('output', { hasText: text }).waitFor();
    const input = page.getByLabel('Search the operators');
    await says('Type a name');

    await Promise.all([page.waitForRequest(/q=take/), input.fill('take')]);
    const [stale] = await Promise.all([page.waitForEvent('requestfailed'), input.fill('fail')]);
    expect(stale.url()).toContain('q=take');
    await says('Sorry: Error: the server has failed');
    expect(errors.splice(0)).toEqual([expect.stringContaining('500')]);

    await input.fill('skip');
    await says('Found: skip, skipUntil, skipWhile');
    expect(await page.locator('.name').allTextContents()).toEqual(
      expect.arrayContaining(['dedupe', 'switchMap', 'mapLatest']),
    );

    await page.getByRole('button', { name: 'Leave' }).click();
    await page.locator('.run:not(.over)').first().waitFor({ state: 'detached' });
  });
});
