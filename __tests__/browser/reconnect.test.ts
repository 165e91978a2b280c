import { transformSync } from 'esbuild';
import { describeInChromium } from '../support/browser.js';
import { MESSAGES, startFeedServer } from '../support/feedServer.js';

describeInChromium('the feed that reconnects', (open, errors) => {
  test('outlasts a server that refuses, stalls and drops', async () => {
    const { recipe, stop } = await startFeedServer();
    const { code } = transformSync(recipe, { loader: 'ts', format: 'iife', globalName: 'recipe' });
    const page = await open();
    await page.addScriptTag({ path: 'dist/preactor.min.js' });
    await page.addScriptTag({ content: `const require = () => preactor; ${code}` });
    const messages = await page.evaluate(
      `preactor.toPromise(preactor.flow(recipe.feed, preactor.take(${MESSAGES.length})), preactor.array)`,
    );
    expect([messages, await stop()]).toEqual([MESSAGES, 6]);
    // The browser logs each connection that fails.
    expect(errors.splice(0).filter((text) => !text.startsWith('WebSocket connection'))).toEqual([]);
  });
});
