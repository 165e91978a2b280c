import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { evaluate } from './node.js';
import { chromium } from 'playwright-core';

const { chromiumPath, launchOptions } = evaluate(
  `console.log(JSON.stringify({ ...(await import('./scripts/chromium.js')) }))`,
);

const MISSING = 'no Chromium found: put it on PATH, or set CHROMIUM_PATH';

/**
 * A group of tests in real Chromium. `define` gets a function that opens a page, on which any error
 * fails the test. Without a browser the group is skipped, or in CI fails.
 */
export const describeInChromium = (title, define) => {
  if (!chromiumPath && process.env.CI) {
    return test(title, () => {
      throw Error(MISSING);
    });
  }
  if (!chromiumPath) process.stderr.write(`SKIPPED the browser tests of ${title}: ${MISSING}\n`);

  (chromiumPath ? describe : describe.skip)(title, () => {
    let browser;
    const errors = [];
    beforeAll(async () => {
      browser = await chromium.launch(launchOptions);
    });
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(errors.splice(0)).toEqual([]);
    });
    afterAll(() => browser.close());

    define(async (options = {}) => {
      const page = await browser.newPage(options);
      page.setDefaultTimeout(15_000);
      page.on('pageerror', (error) => errors.push(error.message));
      page.on(
        'console',
        (message) => /error|warning/.test(message.type()) && errors.push(message.text()),
      );
      return page;
    }, errors);
  });
};

/** Types into the focused field as an input method does: unfinished text, and then the final one. */
export const inputMethodOf = async (page) => {
  const devtools = await page.context().newCDPSession(page);
  return {
    compose: (text) =>
      devtools.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    commit: (text) => devtools.send('Input.insertText', { text }),
  };
};

/** Runs what `npm run browser-demo` runs during these tests. Gives the way to get its address. */
export const useDemoServer = () => {
  let server, address;
  beforeAll(async () => {
    const env = { ...process.env, PORT: '0' };
    server = spawn(process.execPath, ['examples/serve.js'], { env });
    let problems = '';
    server.stderr.on('data', (chunk) => (problems += chunk));
    const [output] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
    [address] = String(output).match(/http:\/\/127\.0\.0\.1:\d+\//) ?? [];
    if (!address) throw Error(problems);
    // The first time, it builds the site.
  }, 600_000);
  afterAll(() => server.kill());
  return () => address;
};
