import { json } from 'node:stream/consumers';
import { describeInChromium } from '../support/browser.js';
import { eventually, useRecipeServer } from '../support/recipeServer.js';

describeInChromium('autosave', (open, errors) => {
  const serve = useRecipeServer(
    '<input id="input"><button id="button">Save</button><script>const show = console.error</script>',
  );

  test.each([
    ['is under way', () => {}],
    ['waits to be tried again', (response) => response.writeHead(503).end()],
  ])('sends the last text if the page goes while a save %s', async (_, answerFirst) => {
    const drafts = [];
    const address = await serve('Autosave', async (request, response) => {
      if (drafts.push(await json(request)) === 1) answerFirst(response);
      else response.end();
    });
    const page = await open();
    await page.goto(address);
    await page.fill('#input', 'first');
    await page.click('#button');
    await eventually(() => drafts.length);
    await page.fill('#input', 'first and last');
    await page.goto('about:blank');
    await eventually(() => drafts.some(({ text }) => text === 'first and last'));

    const newest = drafts.toSorted((a, b) => b.number - a.number)[0];
    expect(newest).toEqual({ writer: drafts[0].writer, number: 2, text: 'first and last' });
    expect(errors.splice(0).filter((text) => !text.includes('503'))).toEqual([]);
  });
});
