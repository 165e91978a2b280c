// The board as built, under 1,000 changes a second for a minute: does it answer a key, and is its heap flat?
import { chromium } from 'playwright-core';
import { launchOptions } from '../../scripts/chromium.js';
import { installBoard } from '../../scripts/installBoard.js';
import { figure, median, table } from '../support.js';
import { onRxjs } from './twin.js';

const SECONDS = 60;

/** Notes the time from each key to the end of the frame that follows it. */
const watchKeys = () => {
  window.delays = [];
  addEventListener('keydown', ({ timeStamp }) =>
    requestAnimationFrame(() =>
      setTimeout(() => window.delays.push(performance.now() - timeStamp)),
    ),
  );
};

const measure = async (browser, { url, server }) => {
  const page = await browser.newPage();
  const devtools = await page.context().newCDPSession(page);
  const heap = async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
  };
  await page.goto(url);
  await page.getByText('Live').waitFor();
  await page.evaluate(watchKeys);

  // The page keeps the latest copy of each incident that it has heard of, so it hears of all first.
  for (let id = 1; id <= 10_000; id++)
    server.incidents.write(id, { writer: 'bench', number: 1, field: 'note', value: '' });
  server.setSwitches({ storm: true });
  await page.waitForTimeout(10_000);

  let changes = 0;
  server.incidents.events.on('change', () => changes++);
  const [start, heaps] = [Date.now(), [await heap()]];
  for (const part of [0.5, 1]) {
    for (let i = 0; Date.now() - start < part * SECONDS * 1000; i++) {
      await page.keyboard.press(i % 20 < 10 ? 'j' : 'k');
      await page.waitForTimeout(230);
    }
    heaps.push(await heap());
  }
  const rate = (1000 * changes) / (Date.now() - start);
  const delays = await page.evaluate(() => window.delays);
  await page.close();
  return [
    figure(rate),
    figure(median(delays)),
    figure(Math.max(...delays)),
    heaps.map((mb) => figure(mb, 1)).join(', '),
  ];
};

export const stormTable = async () => {
  installBoard();
  const { serveBoard } = await import('../../examples/board/tests/serve.js');
  const browser = await chromium.launch(launchOptions);
  const rows = [];
  for (const [name, config] of Object.entries({ preactor: {}, 'RxJS 7': onRxjs })) {
    const served = await serveBoard({ built: true, config });
    rows.push([name, ...(await measure(browser, served))]);
    await served.close();
  }
  await browser.close();
  return table(
    [
      'on',
      'changes a second',
      'ms from a key to its frame',
      'at worst',
      'MB alive at 0, 30 and 60 s',
    ],
    rows,
  );
};
