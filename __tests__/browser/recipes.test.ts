import { transformSync } from 'esbuild';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { describeInChromium } from '../support/browser.js';
import { exampleOf } from '../support/examples.js';

const PAGE = `<link rel="icon" href="data:,"><style>li { height: 100px }</style>
  <input id="input"><div id="editable" contenteditable>text</div><button id="button">Again</button>
  <ul id="list"></ul><p id="element">more</p>`;

describeInChromium('the recipes that need a real page', (open, errors) => {
  let server;
  afterEach(() => server.close().closeAllConnections());

  const start = async (heading, handle) => {
    server = createServer((request, response) =>
      request.url === '/'
        ? response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE)
        : handle(request, response),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await open({ viewport: { width: 600, height: 520 } });
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const { code } = transformSync(exampleOf('recipes', heading), {
      loader: 'ts',
      format: 'iife',
      globalName: 'recipe',
    });
    await page.addScriptTag({ path: 'dist/preactor.min.js' });
    await page.addScriptTag({
      content: `const require = () => preactor, shown = [], show = (what) => shown.push(String(what)); ${code}`,
    });
    return page;
  };

  test('paging goes on while the marker is in view, asks again for a failed page, and starts afresh', async () => {
    const asked = [];
    const page = await start('Paging, and infinite scroll', (request, response) => {
      const query = new URL(request.url, 'http://127.0.0.1').searchParams;
      const [word, n] = [query.get('text'), +query.get('cursor')];
      if (asked.push(word + n) === 4) return response.writeHead(503).end('busy');
      const answer = { items: [`<b>${word}${n}`, 'filler'], next: word ? undefined : `${n + 1}` };
      setTimeout(() => response.end(JSON.stringify(answer)), 50);
    });
    const rowsCome = async (count) => {
      await page.waitForFunction(`list.children.length === ${count}`);
      await page.waitForTimeout(300);
    };
    await rowsCome(6);
    expect(asked).toEqual(['0', '1', '2']);
    await page.evaluate('element.scrollIntoView()');
    await page.waitForFunction('shown.length');
    await rowsCome(6);
    await page.evaluate('scrollTo(0, 0), button.click(), button.click()');
    await rowsCome(8);
    await page.evaluate(`recipe.query.set('old'), recipe.query.set('new')`);
    await rowsCome(2);
    expect(asked.filter((what) => what !== 'old0')).toEqual(['0', '1', '2', '3', '3', 'new0']);
    expect(await page.locator('li').first().textContent()).toBe('<b>new0');
    expect(errors.splice(0)).toEqual([expect.stringContaining('503')]);
  });

  test('all of 300 kB of events arrive, though the beacon refuses some', async () => {
    const batches = [];
    const page = await start('Batches by weight', async (request, response) => {
      batches.push({ body: await text(request), way: request.headers['sec-fetch-mode'] });
      response.end();
    });
    await page.evaluate(`for (let n = 0; n < 300; n++) recipe.events.next({ n, text: 'é'.repeat(500) });
      document.dispatchEvent(new Event('visibilitychange'))`);
    const numbers = () => batches.flatMap(({ body }) => body.match(/\d+/g).map(Number));
    while (numbers().length < 300) await page.waitForTimeout(50);
    expect(numbers().sort((a, b) => a - b)).toEqual([...Array(300).keys()]);
    expect(batches.filter(({ body }) => Buffer.byteLength(body) > 60_000)).toEqual([]);
    expect(new Set(batches.map(({ way }) => way))).toEqual(new Set(['no-cors', 'cors']));
  });

  test('a keyboard sequence counts on the page, and not in a field', async () => {
    const page = await start('Keyboard sequences');
    for (const place of ['#input', '#editable', '#button'])
      await page.locator(place).pressSequentially('gi');
    expect(await page.evaluate('shown')).toEqual(['inbox']);
  });

  test('online follows the network', async () => {
    const page = await start('Visible and online, as a store');
    await page.evaluate('void recipe.active.subscribe(show)');
    await page.context().setOffline(true);
    await page.waitForFunction('shown.length === 2');
    await page.context().setOffline(false);
    await page.waitForFunction(`shown.join() === 'true,false,true'`);
  });

  test('a synchronous native Observable runs on past our take, and not past its own', async () => {
    const page = await start('Keyboard sequences');
    const sent = await page.evaluate(`[(o) => o, (o) => o.take(2)].map((limit) => {
      let n = 0;
      const numbers = new Observable((to) => { while (to.active && n < 100) to.next(n++); });
      preactor.flow(preactor.from(limit(numbers)), preactor.take(2)).subscribe();
      return n;
    })`);
    expect(sent).toEqual([100, 2]);
  });
});
