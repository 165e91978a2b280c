// Takes the picture of the board, which must be installed: node scripts/boardPicture.js [file]
import { chromium } from 'playwright-core';
import { serveBoard } from '../examples/board/tests/serve.js';
import { launchOptions } from './chromium.js';

const [file = 'docs/board.png'] = process.argv.slice(2);
const served = await serveBoard({ built: true });
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1040, height: 460 } });
await page.goto(served.url);
// Until the chart has filled its box.
await page.waitForTimeout(75_000);
await page.screenshot({ path: file });
await browser.close();
await served.close();
