import { buildSync } from 'esbuild';
import { cellsOf, expectedOf } from '../inputs/matrix.js';
import { useBodyServer } from '../inputs/server.js';
import { webInputs } from '../inputs/webInputs.js';
import { describeInChromium } from '../support/browser.js';

const origin = useBodyServer();
const inputs = webInputs(origin);

const program = `
  import { runCell } from './matrix.ts';
  import { webInputs } from './webInputs.ts';
  const reported = [];
  for (const name of ['error', 'unhandledrejection'])
    addEventListener(name, (event) => reported.push(event.preventDefault()));
  window.runCell = (input, ...rest) =>
    runCell(preactor, webInputs(() => location.origin)[input], ...rest, () => reported.splice(0));`;

describeInChromium('the web inputs', (newPage, pageErrors) => {
  test.each(Object.keys(inputs))('%s goes through the whole matrix', async (input) => {
    const page = await newPage();
    await page.goto(origin());
    await page.addScriptTag({ path: 'dist/preactor.min.js' });
    const stdin = { contents: program, resolveDir: `${__dirname}/../inputs` };
    await page.addScriptTag({
      content: buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text,
    });
    for (const cell of cellsOf({ [input]: inputs[input] })) {
      const outcome = await page.evaluate((cell) => window.runCell(...cell), cell);
      expect([cell, outcome]).toEqual([cell, expectedOf(inputs[input], ...cell.slice(1))]);
    }
    // The browser logs each connection that the server breaks.
    expect(pageErrors.splice(0).filter((text) => !text.includes('net::ERR_'))).toEqual([]);
  });
});
