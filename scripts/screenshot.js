// Takes the README's picture of the playground: node scripts/screenshot.js [file] [width]
import { chromium } from 'playwright-core';
import { launchOptions } from './chromium.js';

const [file = 'docs/playground.png', width = 1120] = process.argv.slice(2);
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: +width, height: 600 } });
await page.goto(new URL('../examples/playground/index.html', import.meta.url).href);

await page.selectOption('#preset', 'Batch per second');
await page.fill('#query', 'map');
await page.locator('#keys').pressSequentially('hello');
for (const word of ['shape', 'your', 'events']) {
  await page.locator('#text').pressSequentially(word, { delay: 170 });
  await page.waitForTimeout(850);
}
await page.click('#end');
await page.screenshot({ path: file, fullPage: true });
await browser.close();
