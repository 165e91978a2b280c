// What helps a developer is in the default build, and no byte of it in the production one.
import { buildSync } from 'esbuild';
import { existsSync } from 'node:fs';
import { evaluate } from '../support/node.js';

const PROGRAM = `export * from 'preactor'; export * from 'preactor/react'; export * as t from 'preactor/transducers';`;
const bundled = (conditions) =>
  buildSync({
    stdin: { contents: PROGRAM, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react'],
    conditions,
    write: false,
  }).outputFiles[0].text;

test('the production build has no trace of the hooks, the names or the warnings', () => {
  const traces = [
    'Object.preactor',
    'preactor/warn',
    '.$t',
    '.$c',
    'console.',
    '.stack',
    '"filter"',
    '"combineLatest"',
    '"useStore"',
    '"passive"',
  ];
  const tracesIn = (code) => traces.filter((trace) => code.includes(trace));
  expect([tracesIn(bundled([])), tracesIn(bundled(['production']))]).toEqual([traces, []]);
  expect(existsSync('dist/esm/production/src/kernel/aids/hub.js')).toBe(false);
});

test.each([
  ['const f = (a) => { need(a); return a; };', 'const f = (a) => a;'],
  ["const f = (a) => named('name', (b) => a + b);", 'const f = (a) => (b) => a + b;'],
  [
    "const f = (a) => {\n return named(\n 'name',\n within(a, { a }),\n );\n};",
    'const f = (a) => ({ a });',
  ],
  ['const f = (a, ...rest) => { need(rest); return a; };', 'const f = (a) => a;'],
  ['const f = (...rest) => { need(rest); return rest; };', 'const f = (...rest) => rest;'],
  [
    'const f = () => { const made = stackHere(); throw madeAt(1, made, Error()); };',
    'const f = () => { throw Error(); };',
  ],
])('with its aids gone, %j is the code that has none, on the same lines', (withAids, without) => {
  const source = `import { madeAt, named, need, stackHere, within } from './aids/any.js'; export ${withAids}`;
  const [stripped, plain, lines] = evaluate(`
    const { strip } = await import('./scripts/withoutAids.js');
    const { transformSync } = await import('esbuild');
    const minified = (code) => transformSync(code, { loader: 'ts', minifySyntax: true, minifyWhitespace: true }).code;
    const stripped = strip('src/a.ts', ${JSON.stringify(source)});
    console.log(JSON.stringify([minified(stripped), minified(${JSON.stringify(`export ${without}`)}), stripped.split('\\n')]));`);
  expect(stripped).toBe(plain);
  expect(lines.map(({ length }) => length)).toEqual(source.split('\n').map(({ length }) => length));
});
