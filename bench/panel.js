// What the inspector's panel costs a page, today and in 1.3.0, which is taken from git history.
import { buildSync } from 'esbuild';
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { chromium } from 'playwright-core';
import { launchOptions } from '../scripts/chromium.js';
import { root } from '../scripts/entries.js';
import { figure, median, table } from './support.js';

const RELEASE = '3a05d7c';
const PROGRAM = `
  import { flow } from './src/flow.ts';
  import { map } from './operators/map.ts';
  import { interval } from './src/sources/interval.ts';
  import { inspect, showInspector } from './src/inspect.ts';
  showInspector(inspect());
  for (let i = 0; i < 5; i++) flow(interval(100), ...Array(4).fill(map((n) => n + 1))).subscribe();`;

const bundleIn = (resolveDir) =>
  buildSync({ stdin: { contents: PROGRAM, resolveDir }, bundle: true, write: false }).outputFiles[0]
    .text;

const bundleOfRelease = () => {
  const folder = mkdtempSync(`${tmpdir()}/preactor-`);
  try {
    execSync(`git archive ${RELEASE} src operators | tar -x -C "${folder}"`, { cwd: root });
    return bundleIn(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
};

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
  const programs = [bundleIn(root), bundleOfRelease()];
  const browser = await chromium.launch(launchOptions);
  const rows = [];
  for (const [view, height] of [
    ['720 px high', 720],
    ['all lanes in view', 2400],
  ]) {
    const samples = [[], []];
    for (let round = 0; round < 3; round++) {
      for (const [i, program] of programs.entries())
        samples[i].push(await busyWith(browser, program, height));
    }
    const [today, release] = samples.map(median);
    rows.push([view, figure(today), figure(release), `${figure(today / release, 2)} ×`]);
  }
  await browser.close();
  return table(['window', 'ms of each second', 'with 1.3.0', 'as much'], rows);
};
