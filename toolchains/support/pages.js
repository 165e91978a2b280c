import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { app } from './app.js';
import { launchChromium, launchFirefox } from './browsers.js';
import { runInWebKit } from './webkit.js';

/** A file of `program`, bundled with the installed library. */
export const bundleOf = (name) => {
  const contents = readFileSync(new URL(`../program/${name}.js`, import.meta.url), 'utf8');
  const options = {
    stdin: { contents, resolveDir: app },
    bundle: true,
    format: 'esm',
    write: false,
  };
  return buildSync(options).outputFiles[0].text;
};

const inPuppeteer = (launch) => async (script, address, t) => {
  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(address);
  return page.evaluate(script);
};

/** For each browser, the way to open `address` in a test, and get what the promise `script` gives. */
export const browsers = {
  Chromium: inPuppeteer(launchChromium),
  Firefox: inPuppeteer(launchFirefox),
  WebKit: (script, address) => runInWebKit(`${script}.then(done);`, address),
};
