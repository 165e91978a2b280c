// A size is fair only if the program does the job. RxJS 9 needs a browser, and has an API of its own.
import { buildSync } from 'esbuild';
import { describeInChromium } from '../support/browser.js';
import { evaluate } from '../support/node.js';

const nodePaths = evaluate(
  `console.log(JSON.stringify((await import('./bench/size/rxjs9/index.js')).nodePaths))`,
);

const SURROUNDINGS = `
  const el = (globalThis.input = document.createElement('input'));
  const shown = [];
  const show = (value) => shown.push(value);
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const type = (value) => Object.assign(el, { value }).dispatchEvent(new Event('input'));
  const click = (shiftKey) => el.dispatchEvent(new MouseEvent('click', { shiftKey }));
  const search = async (query) => [query];
  const fetch = async (url) => new Response(JSON.stringify(url));
  let used;
  const use = (...all) => (used = all);`;

describeInChromium('the size scenarios on RxJS 9', (open) => {
  test.each([
    ['count', '[true, false, true].forEach(click)', [1, 2]],
    ['search', `type('abc'), type('abcd'), type('a')`, ['abcd']],
    ['typeahead', `type('a'), type('a b')`, ['/search?q=a%20b']],
    ['app', 'used.forEach((name) => show(name in Observable.prototype))', Array(5).fill(true)],
    [
      'feature',
      `used[1].subscribe(show), used[0].next(' a ')`,
      [{}, { loading: true }, { items: ['a'] }],
    ],
    ['subject', '', [1]],
    ['store', '', [0, 1]],
  ])('%s does its job', async (scenario, steps, expected) => {
    const entryPoints = [`bench/size/scenarios/${scenario}/RxJS9.js`];
    const [{ text }] = buildSync({
      entryPoints,
      nodePaths,
      bundle: true,
      minify: true,
      write: false,
    }).outputFiles;
    const program = `(async () => { ${SURROUNDINGS}; ${text}; ${steps}; await pause(600); return shown; })()`;
    expect(await (await open()).evaluate(program)).toEqual(expected);
  });
});
