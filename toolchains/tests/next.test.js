import assert from 'node:assert/strict';
import { cpSync, mkdirSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { expectedOf, outputOf, writeProgram } from '../support/app.js';
import { launchChromium } from '../support/browsers.js';
import { configureNext, next, serveNext } from '../support/next.js';

test(
  'a Next.js page with the three hooks builds, renders on the server and hydrates',
  { timeout: 600_000 },
  async (t) => {
    const { folder } = writeProgram({ ending: 'export { main };' });
    cpSync(new URL('../program/next', import.meta.url), `${folder}/app`, { recursive: true });
    configureNext(folder);
    // Under CI it warns if this folder is missing.
    mkdirSync(`${folder}/.next/cache`, { recursive: true });
    assert.doesNotMatch(outputOf(process.execPath, [next, 'build'], { cwd: folder }), /warn|⚠/i);

    const address = await serveNext(folder, ['start'], t);
    assert.match(
      await (await fetch(address)).text(),
      /<output>count 0, width unknown, saved nothing<\/output>/,
    );

    const browser = await launchChromium();
    t.after(() => browser.close());
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    const printed = new Promise((resolve) =>
      page.on('console', (message) =>
        message.type() === 'log' ? resolve(message.text()) : complaints.push(message.text()),
      ),
    );
    const shows = async (text) => {
      const shown = () => page.$eval('output', (output) => output.textContent);
      for (let i = 0; i < 300 && (await shown()) !== text; i++) await sleep(50);
      assert.equal(await shown(), text);
    };

    await page.setViewport({ width: 500, height: 400 });
    await page.goto(address);
    await shows('count 5, width 500, saved nothing');
    await page.click('button');
    await page.type('input', 'hi');
    await page.setViewport({ width: 600, height: 400 });
    await shows('count 6, width 600, saved hi');
    assert.deepEqual(JSON.parse(await printed), expectedOf('production'));
    assert.deepEqual(complaints, []);
  },
);
