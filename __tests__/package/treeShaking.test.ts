import { cpSync } from 'node:fs';
import { scratchFolder } from '../support/install.js';
import { outputOf } from '../support/node.js';

const folder = scratchFolder();
for (const part of ['dist/esm', 'package.json'])
  cpSync(part, `${folder}/node_modules/preactor/${part}`, { recursive: true });

const subpaths = {
  map: 'operators/map',
  mapAsync: 'operators/mapAsync',
  mapLatest: 'operators/mapLatest',
  store: 'sources/store',
  derive: 'sources/derive',
  flow: 'flow',
  transaction: 'transaction',
  first: 'operators/first',
  switchMap: 'operators/switchMap',
  pipe: 'pipe',
  array: 'reducers/array',
  fromEvent: 'sources/fromEvent',
  toStore: 'sinks/toStore',
};
const programs = {
  none: 'use(1);',
  unused: `import preactor, { map, first, distinct, startWith, fromEvent } from 'preactor'; import 'preactor/legacy'; use(1);`,
  facade: `import preactor from 'preactor'; use(preactor);`,
};
for (const [name, subpath] of Object.entries(subpaths)) {
  programs[`root ${name}`] = `import { ${name} } from 'preactor'; use(${name});`;
  programs[`deep ${name}`] = `import { ${name} } from 'preactor/${subpath}'; use(${name});`;
}

/** Code without its minified names and the order of its declarations, which the barrel changes. */
const tokensOf = (code) =>
  code
    // Colons too, since a minified name may happen to be that of its property.
    .match(/[\w$]{3,}|[^\w$:]/g)
    .sort()
    .join(' ');

describe.each(['esbuild', 'esbuild for Node', 'Rollup', 'webpack'])('%s', (bundler) => {
  let code;
  beforeAll(() => {
    code = JSON.parse(
      outputOf(process.execPath, [
        `${__dirname}/bundlers.js`,
        bundler,
        folder,
        JSON.stringify(programs),
      ]),
    );
  });

  test.each(Object.keys(subpaths))(
    'a root import and a deep import of %s give the same code',
    (name) => {
      expect(tokensOf(code[`root ${name}`])).toBe(tokensOf(code[`deep ${name}`]));
    },
  );

  test('an unused import gives no code', () => {
    expect(code.unused).toBe(code.none);
  });

  test('an operator brings nothing else', () => {
    expect(code['root map']).toContain('@@transducer/step');
    expect(code['root map']).not.toMatch(/events|Listener|setTimeout|@@preactor|reduced/);
  });

  const whichHave = (text, names) => names.filter((name) => code[`root ${name}`].includes(text));

  test('mapAsync and mapLatest do not bring in from', () => {
    expect(whichHave('getReader', ['mapAsync', 'mapLatest', 'switchMap'])).toEqual(['switchMap']);
  });

  test('flow and the stores do not bring in the emitter', () => {
    expect(whichHave('dispose', ['flow', 'store', 'derive', 'toStore', 'pipe'])).toEqual(['pipe']);
  });

  test('the facade uses node:events only for Node', () => {
    expect(code.facade.includes('node:events')).toBe(bundler === 'esbuild for Node');
  });
});
