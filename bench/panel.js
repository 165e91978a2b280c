// What the inspector's panel costs a page.
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { launchOptions } from '../scripts/chromium.js';
import { root } from '../scripts/entries.js';
import { figure, median, table } from './support.js';

const PROGRAM = `
  import { flow } from './src/flow.ts';
  import { map } from './operators/map.ts';
  import { interval } from './src/sources/interval.ts';
  import { inspect, showInspector } from './src/inspect.ts';
  showInspector(inspect());
  for (let i = 0; i < 5; i++) flow(interval(100), ...Array(4).fill(map((n) => n + 1))).subscribe();`;

/** The ms of each second for which the main thread is busy, once the lanes are full. */
const busyWith = async (browser, content, height) => {
  const page = await browser.newPage({ viewport: { width: 1280, height } });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  const sample = async () => {
    await page.waitForTimeout(7000);
    const { metrics } = await devtools.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
  await page.addScriptTag({ content });
  const [before, after] = [await sample(), await sample()];
  await page.close();
  return (1000 * (after.TaskDuration - before.TaskDuration)) / (after.Timestamp - before.Timestamp);
};

export const panelTable = async () => {
  const stdin = { contents: PROGRAM, resolveDir: root };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
  const browser = await chromium.launch(launchOptions);
  const rows = [];
  for (const [view, height] of [
    ['720 px high', 720],
    ['all lanes in view', 2400],
  ]) {
    const samples = [];
    for (let round = 0; round < 3; round++) samples.push(await busyWith(browser, text, height));
    rows.push([view, figure(median(samples))]);
  }
  await browser.close();
  return table(['window', 'ms of each second'], rows);
};
