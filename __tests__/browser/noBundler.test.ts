import { readFileSync } from 'node:fs';
import * as root from '../../src/index.js';
import { describeInChromium } from '../support/browser.js';
import { blocksOf } from '../support/examples.js';

describeInChromium('a page with no bundler', (open) => {
  const [html] = blocksOf('docs/imports.md', 'html');

  test.each([
    ['preactor.module.min.js', 'does not check'],
    ['preactor.module.js', 'map needs a function'],
  ])("runs the docs' example on %s, which has all the root's names", async (file, check) => {
    const page = await open();
    const asked = [];
    await page.route('**', (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname === '/') {
        const body = html.replace('preactor.module.min.js', file);
        return route.fulfill({ contentType: 'text/html', body });
      }
      asked.push(pathname);
      const body = readFileSync(pathname.replace('/node_modules/preactor/', ''));
      return route.fulfill({ contentType: 'text/javascript', body });
    });
    await page.goto('http://127.0.0.1/');
    await page.fill('input', 'hello');
    await page.locator('output', { hasText: 'hello' }).waitFor();
    const [names, checked] = await page.evaluate(`import('preactor').then((p) => {
      try { return p.map(1), [Object.keys(p), 'does not check']; }
      catch ({ message }) { return [Object.keys(p), message]; }
    })`);
    expect([names, checked, asked]).toEqual([
      Object.keys(root).sort(),
      check,
      [`/node_modules/preactor/dist/${file}`],
    ]);
  });
});
