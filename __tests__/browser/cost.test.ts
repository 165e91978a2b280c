import { readFileSync } from 'node:fs';
import { describeInChromium, useDemoServer } from '../support/browser.js';
import { evaluate } from '../support/node.js';

const SCENARIOS = [
  'count',
  'search',
  'latest',
  'typeahead',
  'app',
  'feature',
  'subject',
  'derive',
  'store',
  'list',
];

describeInChromium('the cost page', (newPage) => {
  const address = useDemoServer();
  const open = async (hash = '', options = {}) => {
    const page = await newPage(options);
    page.setDefaultTimeout(120_000);
    await page.goto(`${address()}docs/cost.html${hash}`, { waitUntil: 'networkidle' });
    return page;
  };
  const figuresIn = async (locator) => {
    await locator.first().filter({ hasText: /\d/ }).waitFor();
    return (await locator.allTextContents()).map((text) => Number(text.replace(',', '')));
  };
  const totalsOf = (page) => figuresIn(page.locator('.result b'));
  const measured = (expression) =>
    evaluate(`
      import { sizeOf, sizeOfImports } from './scripts/bundleSize.js';
      import { boardImports, importsIn } from './bench/size/limits.js';
      import { bundleOf } from './bench/size/measure.js';
      const pairOf = (names) => [sizeOfImports(names), sizeOfImports(names, 'preactor/mini')];
      console.log(JSON.stringify(${expression}));`);
  const near = (figures) =>
    figures.map((bytes) => ({
      asymmetricMatch: (seen) => Math.abs(seen - bytes) <= bytes * 0.02,
      toAsymmetricMatcher: () => `about ${bytes}`,
      $$typeof: Symbol.for('jest.asymmetricMatcher'),
    }));

  test('is within 2% for each scenario: for its imports from either entry, and as a whole', async () => {
    const page = await open();
    for (const name of SCENARIOS) {
      const file = `bench/size/scenarios/${name}/preactor.js`;
      await page.fill('#pasted', readFileSync(file, 'utf8'));
      expect([name, await totalsOf(page)]).toEqual([
        name,
        near(measured(`[...pairOf(importsIn('${file}')), bundleOf('${name}', 'preactor').bytes]`)),
      ]);
    }
  }, 300_000);

  test("is within 2% for the board's imports, and says what each name would save", async () => {
    const [names, totals, without] = measured(
      `[boardImports(), pairOf(boardImports()), pairOf(boardImports().filter((name) => name !== 'derive'))]`,
    );
    const page = await open(`#names=${names}`);
    expect(await totalsOf(page)).toEqual(near(totals));
    await page.locator('table[aria-busy=false]').waitFor();
    const saved = await figuresIn(page.locator('tr', { hasText: 'derive' }).locator('td + td'));
    saved.forEach((bytes, i) =>
      expect(Math.abs(bytes - (totals[i] - without[i]))).toBeLessThan(30),
    );
    expect(await page.locator('.cost tbody tr').count()).toBe(names.length);
  }, 300_000);

  test('can measure every name that it offers', async () => {
    const page = await open();
    const ids = await page
      .locator('.cost [type=checkbox]')
      .evaluateAll((all) => all.map(({ value }) => value));
    await page.fill('#pasted', ids.join());
    expect((await totalsOf(page))[0]).toBeGreaterThan(
      measured(`sizeOf("export * from 'preactor'")`),
    );
  }, 300_000);

  test('keeps what is ticked in its address, and says which name brings back what mini left out', async () => {
    const page = await open('', { viewport: { width: 390, height: 720 } });
    for (const id of ['flow', 'switchMap', 'from', 'vue/useStore'])
      await page.check(`[value="${id}"]`);
    expect(await page.evaluate('location.hash')).toBe('#names=flow,switchMap,from,vue/useStore');
    await page.reload();
    expect(await page.textContent('#brought-back')).toMatch(
      /^mini leaves out “from”.* brings back \d{3} bytes/,
    );
    await page.uncheck('[value=from]');
    await totalsOf(page);
    expect([
      await page.locator('#brought-back').count(),
      await page.evaluate('document.documentElement.scrollWidth'),
    ]).toEqual([0, 390]);
  }, 300_000);

  test.each([
    [
      "import { map as m, type Source, Flow,\n // take,\n filter } from 'preactor/mini'",
      'map,filter',
      '',
    ],
    [
      'import take from \'preactor/operators/take\'; import p, { of } from "preactor"',
      'take,preactor,of',
      '',
    ],
    [
      "import { useStore } from 'preactor/preact'; import { tap } from 'rxjs'",
      'preact/useStore',
      '',
    ],
    ['map, switchmap', 'map', 'There is no export “switchmap”. Did you mean “switchMap”?'],
    ["import { <img/src=x> } from 'preactor'", '', 'There is no export “<img/src=x>”.'],
    [
      "import * as p from 'preactor'",
      '',
      '“import *” does not say which names you use: list them.',
    ],
    ["import { map } from 'rxjs'", '', 'There is no whole import from preactor in that.'],
  ])('reads %j', async (text, ids, problem) => {
    const page = await open();
    await page.fill('#pasted', text);
    expect([await page.evaluate('location.hash'), await page.textContent('#problems')]).toEqual([
      `#names=${ids}`,
      problem,
    ]);
  });

  test('loads its bundler on this page alone, and asks no other host', async () => {
    const page = await newPage();
    const asked = [];
    page.on('request', (request) => asked.push(request.url()));
    const bundlers = () => asked.filter((url) => /bundler|\.wasm/.test(url));
    await page.goto(`${address()}docs/performance.html`, { waitUntil: 'networkidle' });
    expect(bundlers()).toEqual([]);
    await page.getByRole('link', { name: 'the cost page' }).click();
    await page.check('[value=flow]');
    await totalsOf(page);
    expect([
      bundlers().length,
      asked.filter((url) => !url.replace('blob:', '').startsWith(address())),
    ]).toEqual([2, []]);
  }, 120_000);
});
