import axe from 'axe-core';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import * as operators from '../../operators/index.js';
import { describeInChromium, useDemoServer } from '../support/browser.js';

const BASE = '/some/where/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** The plainest static host: files, and an index for a folder. */
const useStaticHost = () => {
  const server = createServer(({ url }, response) => {
    const file = url.replace(BASE, 'site/dist/').replace(/\/$/, '/index.html');
    if (!url.startsWith(BASE) || !existsSync(file)) return response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'image/png' })
      .end(readFileSync(file));
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => server.close().closeAllConnections());
  return () => `http://127.0.0.1:${server.address().port}${BASE}`;
};

describeInChromium('the site', (newPage) => {
  const hosts = { 'at the root': useDemoServer(), 'under a base path': useStaticHost() };
  const root = hosts['at the root'];

  const open = async (url, options) => {
    const page = await newPage(options);
    await page.goto(url, { waitUntil: 'networkidle' });
    return page;
  };
  const isOn = (page, name) => page.getByRole('heading', { level: 1, name }).waitFor();
  const search = async (page, text, inTitle = text) => {
    await page.keyboard.press('/');
    await page.locator('#localsearch-input:focus').fill(text);
    await page.locator('.result', { hasText: inTitle }).first().waitFor();
  };
  const tabTo = async (page, text) => {
    for (
      let i = 0;
      (await page.evaluate('document.activeElement.textContent.trim()')) !== text;
      i++
    ) {
      if (i > 300) throw Error(`Tab does not reach ${text}`);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Enter');
  };
  const violationsOf = async (page) => {
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run()');
    return violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
    );
  };

  test.each(Object.keys(hosts))(
    '%s, keys alone lead through the guide, a search, an export and the demos',
    async (where) => {
      const address = hosts[where]();
      const page = await newPage();
      const asked = [];
      page.on('request', (request) => asked.push(request.url()));
      await page.goto(address, { waitUntil: 'networkidle' });
      expect(await page.textContent('.size')).toMatch(/That is [\d,]+ bytes/);
      await tabTo(page, 'Start the guide');
      await isOn(page, 'Guide');

      await search(page, 'debounceTime');
      await page.keyboard.press('Enter');
      await isOn(page, /^debounce\b/);
      await tabTo(page, 'Try it in the playground');
      await isOn(page, 'playground');
      expect(new URL(page.url()).hash).toBe('#flow/debounce,400,0');
      await page.locator('#text').press('a');
      await page.locator('#out li', { hasText: 'a' }).waitFor();

      await tabTo(page, 'finished page');
      await page.locator('output', { hasText: 'Type a name' }).waitFor();
      await page.getByRole('searchbox', { name: 'Search the' }).pressSequentially('zip');
      await page.locator('output', { hasText: 'Found: zip' }).waitFor();
      await tabTo(page, 'the guide');
      await isOn(page, 'Guide');
      expect(asked.filter((url) => !url.startsWith(address))).toEqual([]);
    },
  );

  test('a name of ours, of RxJS or of lodash finds our page first', async () => {
    const page = await open(root());
    const wanted = {
      distinctUntilChanged: 'dedupe',
      chunk: 'batch',
      BehaviorSubject: 'store',
      shareReplay: 'replay',
      uniqBy: 'distinctBy',
      map: 'map',
      throttle: 'throttle',
      useHandler: 'useHandler',
    };
    for (const [name, ours] of Object.entries(wanted)) {
      await search(page, name);
      expect([name, await page.locator('a.result').first().getAttribute('href')]).toEqual([
        name,
        expect.stringContaining(`reference/${ours}.html`),
      ]);
      await page.keyboard.press('Escape');
      await page.locator('#localsearch-input').waitFor({ state: 'detached' });
    }
  });

  test("an export's page has its comment, picture, example, import, bytes, signature and links", async () => {
    const page = await open(`${root()}reference/concatMap.html`);
    expect(await page.locator('main h1 + p').textContent()).toMatch(/^\w/);
    const text = await page.textContent('main');
    for (const part of ['preactor/operators/concatMap', 'function concatMap<', '// logs'])
      expect(text).toContain(part);
    const [, adds, twinAdds] = readFileSync('docs/performance.md', 'utf8').match(
      /\| `concatMap` \| [\d,]+ \| \+([\d,]+) \| [\d,]+ \| \+([\d,]+)/,
    );
    expect(text).toContain(`It adds ${adds} bytes`);
    expect(text).toContain(`a lighter twin, which adds ${twinAdds} bytes`);
    expect(await page.locator('.timeline svg text').allTextContents()).toEqual([
      'a',
      'b',
      'A',
      'B',
    ]);
    expect(await page.locator('.timeline').ariaSnapshot()).toContain('-----A---(B|)');
    const linkOf = (name) => page.getByRole('link', { name }).getAttribute('href');
    expect([await linkOf('Its rules'), await linkOf('Ordered writes')]).toEqual([
      expect.stringMatching(/operators\.html#concatmapf$/),
      expect.stringMatching(/recipes-network\.html#ordered-writes/),
    ]);
  });

  test.each([
    ['share', 'reference/pipe.html'],
    ['unsubscribe', 'docs/guide.html#6-clean-up'],
    ['size', 'docs/performance.html#size'],
  ])('a search for %s finds %s first', async (text, wanted) => {
    const page = await open(root());
    await search(page, text, /./);
    expect(await page.locator('a.result').first().getAttribute('href')).toContain(wanted);
  });

  test.each([
    ['flatten', 'mergeAll, where the values are arrays'],
    ['takeUntil', "This is not RxJS's takeUntil"],
    ['map', 'preactor/mini has the very same'],
    ['from', 'preactor/mini does not have it'],
    ['mini/retry', "the lighter twin of the root's retry, which adds"],
    ['vue/fromRef', 'It works with preactor/mini too'],
  ])('the page of %s says: %s', async (name, words) => {
    const page = await open(`${root()}reference/${name}.html`);
    expect((await page.textContent('main')).replaceAll('’', "'")).toContain(words);
  });

  test.each([
    ['reference/preactor.html', 'Its rules', 'The facade'],
    ['docs/guide.html', 'the finished page', 'a search box'],
    ['README.html', 'playground', 'playground'],
  ])('on %s, "%s" leads to %s', async (path, name, heading) => {
    const page = await open(root() + path);
    await page.locator('main').getByRole('link', { name, exact: true }).click();
    await isOn(page, heading);
  });

  test.each([
    ['from-rxjs', 'preactor'],
    ['performance', 'mini'],
  ])('the tables of %s show our column, and say if there is more', async (name, ours) => {
    for (const width of [320, 390, 1280]) {
      const page = await open(`${root()}docs/${name}.html`, { viewport: { width, height: 720 } });
      const table = page
        .locator('.table', { hasText: /^.*?(RxJSpreactordifference|scenariomini)/ })
        .first();
      const column = await table.locator('th').nth(1).boundingBox();
      expect([
        await table.locator('th').nth(1).textContent(),
        column.x + column.width <= width,
      ]).toEqual([ours, true]);
      const isCut = await table
        .locator('> div')
        .evaluate((box) => box.scrollWidth > box.clientWidth + 1);
      expect(await table.getByText('Scroll sideways').isVisible()).toBe(isCut);
      if (width !== 390) expect(isCut).toBe(width === 320);
    }
  });

  test('on a phone the focus is always in view, and comes back from the search', async () => {
    const page = await open(`${root()}reference/switchMap.html`, {
      viewport: { width: 390, height: 500 },
    });
    const unseen = [];
    for (const key of [...Array(22).fill('Tab'), ...Array(20).fill('Shift+Tab')]) {
      await page.keyboard.press(key);
      await page.waitForTimeout(50);
      unseen.push(
        await page.evaluate(() => {
          const focused = document.activeElement;
          const [{ left, top, width, height }] = focused.getClientRects();
          const onTop = document.elementFromPoint(left + Math.min(width / 2, 20), top + height / 2);
          return focused === document.body || focused.contains(onTop)
            ? ''
            : focused.outerHTML.slice(0, 99);
        }),
      );
    }
    expect(unseen.filter(Boolean)).toEqual([]);

    await page.getByRole('link', { name: 'Its rules' }).focus();
    await search(page, 'map');
    await page.keyboard.press('Escape');
    await page.locator('a:focus', { hasText: 'Its rules' }).waitFor();
  });

  test("the demos and their panels follow the site's switch to the dark", async () => {
    const page = await open(`${root()}docs/guide.html`, { colorScheme: 'light' });
    await page.getByRole('switch').first().click();
    for (const demo of ['guide', 'playground']) {
      await page.goto(`${root()}examples/${demo}/`);
      const colours = await page
        .locator('body, preactor-inspector section')
        .evaluateAll((all) => all.map((one) => getComputedStyle(one).backgroundColor));
      expect(colours).toEqual(['rgb(18, 20, 28)', 'rgb(28, 31, 43)']);
    }
  });

  test("each operator's page links to a playground that runs it", async () => {
    const page = await open(`${root()}examples/playground/`);
    for (const name of Object.keys(operators)) {
      const [, chain] = readFileSync(`site/dist/reference/${name}.html`, 'utf8').match(
        /playground\/index.html(#[^"]*)/,
      );
      await page.evaluate((hash) => (location.hash = hash), chain);
      await page.locator(`#stages li[data-name=${name.replace('Whitin', 'Within')}]`).waitFor();
      expect([name, await page.locator('[role=alert]').allTextContents()]).toEqual([
        name,
        ['', '', ''],
      ]);
    }
  });

  test.each([
    ['#flow/delay,5', 'examples/playground/#flow/delay,5'],
    ['#install', 'README.html#install'],
    ['docs/', 'docs/guide.html'],
    ['#first', 'examples/playground/#first'],
    ['examples/playground#delay,5', 'examples/playground/#delay,5'],
    ['examples/guide', 'examples/guide/'],
    ['examples/guide/index.html', 'examples/guide/index.html'],
    ['docs/guide.md#flow-or-pipe', 'docs/guide.html#flow-or-pipe'],
    ['README.md', 'README.html'],
    ['reference', 'reference/'],
  ])('the address /%s leads to /%s', async (old, now) => {
    const page = await open(root() + old);
    expect([page.url(), await page.locator('h1').count()]).toEqual([root() + now, 1]);
  });

  test('every page of the manual fits 320 px, and passes axe', async () => {
    const page = await newPage({ viewport: { width: 320, height: 640 } });
    const manual = readdirSync('site/dist/docs').filter((file) => file.endsWith('.html'));
    for (const path of [
      'README.html',
      'examples/board/README.html',
      ...manual.map((file) => `docs/${file}`),
    ]) {
      await page.goto(root() + path, { waitUntil: 'networkidle' });
      expect([
        path,
        await page.evaluate('document.documentElement.scrollWidth'),
        await violationsOf(page),
      ]).toEqual([path, 320, []]);
    }
  }, 300_000);

  test.each([
    ['light', 1280],
    ['dark', 1280],
    ['light', 320],
    ['dark', 320],
  ])(
    'in the %s at %i px, each kind of page fits, and passes axe',
    async (colorScheme, width) => {
      const page = await newPage({ colorScheme, viewport: { width, height: 720 } });
      for (const path of [
        '',
        'docs/guide.html',
        'docs/cost.html',
        'reference/',
        'examples/playground/',
        'examples/guide/',
        'reference/batch.html',
      ]) {
        await page.goto(hosts['under a base path']() + path, { waitUntil: 'networkidle' });
        const [red] = (
          await page.evaluate('getComputedStyle(document.body).backgroundColor')
        ).match(/\d+/);
        const fits = (await page.evaluate('document.documentElement.scrollWidth')) === width;
        expect([path, red < 128 ? 'dark' : 'light', fits, await violationsOf(page)]).toEqual([
          path,
          colorScheme,
          true,
          [],
        ]);
      }
      await search(page, 'retry');
      expect(await violationsOf(page)).toEqual([]);
    },
    120_000,
  );
});
