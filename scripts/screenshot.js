// Takes the README's picture of the playground's panel: node scripts/screenshot.js [file] [width]
import { chromium } from 'playwright-core';
import { launchOptions } from './chromium.js';

const [file = 'docs/playground.png', width = 1040] = process.argv.slice(2);
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: +width, height: 600 } });
await page.goto(new URL('../examples/playground/index.html', import.meta.url).href);

await page.selectOption('#preset', 'Autosave');
await page.locator('#text').pressSequentially('save', { delay: 170 });
await page.waitForTimeout(1700);
await page.click('#fail');
await page.click('#join');
await page.waitForTimeout(800);
await page.press('#text', 'End');
await page.locator('#text').pressSequentially(' me', { delay: 170 });
await page.waitForTimeout(1700);
await page.locator('#events-card').screenshot({ path: file });
await browser.close();
