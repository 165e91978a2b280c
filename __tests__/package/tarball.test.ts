import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { entries, installPacked, scratchFolder } from '../support/install.js';
import { evaluate, exec, outputOf, tsc } from '../support/node.js';

const folder = scratchFolder();
const cwd = `${folder}/app`;
const specifiers = entries.map(({ specifier }) => specifier);
const PEERS = ['react', 'preact', 'vue'];
const needsNoPeer = (specifier) => !PEERS.includes(specifier.split('/')[1]);

let tarball;
beforeAll(() => {
  tarball = installPacked(folder);
}, 300_000);

const inApp = (program) =>
  evaluate(
    `import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const print = (value) => console.log(JSON.stringify(value));
    ${program}`,
    { cwd },
  );

test('it has no dependencies, and names the script-tag build', () => {
  const manifest = JSON.parse(readFileSync(`${cwd}/node_modules/preactor/package.json`, 'utf8'));
  expect(manifest.dependencies).toBeUndefined();
  expect(manifest.jsdelivr).toBe(manifest.unpkg);
  expect(readFileSync(`${cwd}/node_modules/preactor/${manifest.unpkg}`, 'utf8')).toContain(
    'preactor:',
  );
});

test('the root exports the names that are meant to be kept, and no others', () => {
  const oneThings = specifiers
    .filter((specifier) => specifier.split('/').length === 3 && !specifier.includes('/mini/'))
    .map((specifier) => specifier.split('/')[2]);
  const others = [
    'compose',
    'transduce',
    'reduced',
    'isReduced',
    'isSource',
    'operator',
    'pipe',
    'flow',
    'transaction',
    'Preactor',
    'preactor',
    'default',
  ];
  expect(inApp(`print(Object.keys(await import('preactor')))`)).toEqual(
    [...oneThings, ...others].sort(),
  );
});

test('every subpath gives the same names in both formats, and the same things as the root', () => {
  const faults = inApp(`
    const faults = [];
    const [esmRoot, cjsRoot] = [await import('preactor'), require('preactor')];
    const [esmMini, cjsMini] = [await import('preactor/mini'), require('preactor/mini')];
    const isTwin = (name) => ${JSON.stringify(specifiers)}.includes('preactor/mini/' + name);
    for (const { specifier, callable } of ${JSON.stringify(entries.filter(({ specifier }) => needsNoPeer(specifier)))}) {
      const [esm, cjs] = [await import(specifier), require(specifier)];
      const own = specifier.split('/')[2];
      if (callable && (!esm.default || cjs !== cjs.default)) faults.push([specifier, 'is not the thing']);
      if (own && (esm[own] !== esm.default || cjs[own] !== cjs)) faults.push([specifier, own]);
      for (const name in esm) {
        const differs = name === 'default' || /legacy|inspect|testing/.test(specifier) || (specifier.endsWith('transducers') && (/^(distinct|reduce)$/.test(name) || !esmRoot[name]));
        const [esmOwner, cjsOwner] = specifier.includes('/mini') && isTwin(name) ? [esmMini, cjsMini] : [esmRoot, cjsRoot];
        if (!cjs[name] || (!differs && (esm[name] !== esmOwner[name] || cjs[name] !== cjsOwner[name]))) faults.push([specifier, name]);
      }
    }
    print(faults);`);
  expect(faults).toEqual([]);
});

test('the CommonJS files have plain properties, which an ES module can import by name', () => {
  const faults = inApp(`
    const faults = [];
    for (const specifier of ${JSON.stringify(specifiers.filter(needsNoPeer))}) {
      const [required, imported] = [require(specifier), await import(require.resolve(specifier))];
      for (const name in await import(specifier)) {
        if (Object.getOwnPropertyDescriptor(required, name).get) faults.push([specifier, name, 'getter']);
        if (name !== 'default' && imported[name] !== required[name]) faults.push([specifier, name]);
      }
    }
    print([faults, require('preactor/core').__esModule]);`);
  expect(faults).toEqual([[], true]);
});

test('require gives the callable facade, and the two formats work together', () => {
  expect(
    inApp(`
    const { EventEmitter } = require('node:events');
    const { pipe, toPromise, array, compose } = await import('preactor');
    const e = new EventEmitter();
    const facade = require('preactor')(e, 'x').delay(1);
    const chain = compose(require('preactor/operators/map')(String), require('preactor').delay(1), require('preactor/operators/first'));
    const result = toPromise(pipe(facade, chain), array);
    e.emit('x', 7);
    print([facade instanceof EventEmitter, await result]);`),
  ).toEqual([true, ['7']]);
});

test.each(PEERS)('%s is an optional peer, which only its own subpath needs', (peer) => {
  expect(existsSync(`${cwd}/node_modules/${peer}`)).toBe(false);
  symlinkSync(`${process.cwd()}/node_modules/${peer}`, `${cwd}/node_modules/${peer}`);
  const hooks = [...(peer === 'vue' ? ['fromRef'] : []), 'useHandler', 'useSource', 'useStore'];
  expect(
    inApp(
      `print([await import('preactor/${peer}'), require('preactor/${peer}')].map(Object.keys))`,
    ),
  ).toEqual([hooks, hooks]);
});

test('declarations can be emitted for the parameters and the result of every export', () => {
  const functions = inApp(`
    const all = [];
    for (const specifier of ${JSON.stringify(specifiers)}) {
      for (const [name, value] of Object.entries(await import(specifier)))
        if (name !== 'default' && typeof value === 'function') all.push([specifier, name]);
    }
    print(all.filter(([specifier]) => specifier.split('/').length < 3));`);
  const linesOf = ([specifier, name], i) => [
    `import { ${name} as f${i} } from '${specifier}';`,
    `export const ${name}${i} = (all: Parameters<typeof f${i}>, result: ReturnType<typeof f${i}>) => [[...all], result] as const;`,
  ];
  expect(functions.length).toBeGreaterThan(200);
  for (const file of ['parameters.mts', 'parameters.cts']) {
    writeFileSync(`${cwd}/${file}`, functions.flatMap(linesOf).join('\n'));
    expect(tsc(['--module', 'nodenext', '--skipLibCheck', '--declaration', file], { cwd })).toBe(
      '',
    );
  }
});

test('the production condition gives every subpath, in both formats, without the checks on shapes', () => {
  const program = `
    import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const places = [];
    for (const specifier of ${JSON.stringify(specifiers)}) {
      await import(specifier), require(specifier);
      places.push(import.meta.resolve(specifier), require.resolve(specifier));
    }
    (await import('preactor')).map(1), require('preactor').map(1);
    console.log(JSON.stringify(places.filter((place) => !place.includes('/production/'))));`;
  expect(
    evaluate(program, { cwd, env: { ...process.env, NODE_OPTIONS: '--conditions=production' } }),
  ).toEqual([]);
});

test('publint has nothing to say', () => {
  const { status, stdout } = exec('npx', ['publint', '--strict', tarball]);
  expect([status, stdout]).toEqual([0, expect.stringContaining('All good')]);
});

test('are-the-types-wrong has nothing to say about any subpath', () => {
  const subpaths = specifiers.map((specifier) => specifier.replace('preactor', '.'));
  expect(outputOf('npx', ['attw', tarball, '--entrypoints', ...subpaths])).toContain(
    'No problems found',
  );
});

const usage = `
  import preactor, { pipe, from, Preactor, array, type Operator, type Fluent } from 'preactor';
  import map, { map as named } from 'preactor/operators/map';
  import debounce from 'preactor/operators/debounce';
  import { switchMap } from 'preactor/operators';
  import sum from 'preactor/reducers/sum';
  import toPromise from 'preactor/sinks/toPromise';
  import toStore from 'preactor/sinks/toStore';
  import toObservable from 'preactor/sinks/toObservable';
  import legacy from 'preactor/legacy';
  import { transduce } from 'preactor/core';
  import { distinct } from 'preactor/transducers';
  import deepPipe, { type Source } from 'preactor/pipe';
  const length: Operator<string, number> = named((s) => s.length);
  const source: Source<string> = from(['a']);
  const lists: Preactor<number[]> = pipe(source, length, map((n) => n + 1), debounce(1, array));
  export const total: Promise<number> = toPromise(deepPipe(lists, switchMap((ns, signal) => (signal.aborted ? [] : ns))), sum);
  export const unique: string[] = transduce(distinct, array, 'aab');
  export const facades: Fluent<[number]>[] = [preactor(total), new Preactor(total), legacy(total)];
  export const inferred = [pipe(source), source, length, debounce(1, array), legacy(total), toStore(source, 0), toObservable(source)] as const;
  import { batch, catchError, defer, filter, first, flatten, fromStore, iterateAsync, mapAsync, of, reduce, replay, retry, splitLines, startWith, store, subject, throttleFrame, through, withLatestFrom, zip } from 'preactor';
  export const operators = [first, first(), flatten, flatten(), filter(Boolean), batch({ size: 1 }), catchError(() => [1]), startWith(1), withLatestFrom(source), splitLines(), mapAsync(String), through((s: Preactor<1>) => s), reduce(array), throttleFrame()] as const;
  import toTransformStream from 'preactor/sinks/toTransformStream';
  import { inspect, showInspector } from 'preactor/inspect';
  import { timelines } from 'preactor/testing';
  const kit = timelines({ advance: () => {} });
  export const tools = [toTransformStream(length), inspect(), inspect().runs(), showInspector(inspect()), kit, kit.source('a')] as const;
  export const sources = [subject<1>(), store(1), replay(source), retry(source), zip(source), defer(() => [1]), of(1), fromStore(store(1)), iterateAsync(first, [1])] as const;
  // @ts-expect-error these are no numbers
  pipe(source, map((n: number) => n));`;
const required = `
  import whole = require('preactor');
  import take = require('preactor/operators/take');
  export const taken: whole.Preactor<number> = whole.pipe(whole(total), take(1), take.take(1));`;

test.each([
  ['node16', ['--module', 'node16', 'use.mts', 'use.cts']],
  ['bundler', ['--module', 'preserve', '--moduleResolution', 'bundler', 'use.mts', 'use.cts']],
  [
    'the production condition',
    ['--module', 'node16', '--customConditions', 'production', 'use.mts', 'use.cts'],
  ],
  [
    'the production condition in a bundler',
    ['--module', 'preserve', '--customConditions', 'production', 'use.mts', 'use.cts'],
  ],
  [
    'node10',
    [
      '--module',
      'commonjs',
      '--moduleResolution',
      'node10',
      '--ignoreDeprecations',
      '6.0',
      'use.cts',
    ],
  ],
])(
  'default and named imports compile under %s, with the types of neither Node nor the DOM',
  (_, args) => {
    writeFileSync(`${cwd}/use.mts`, usage);
    writeFileSync(`${cwd}/use.cts`, usage + required);
    expect(tsc(['--lib', 'es2022', '--declaration', ...args], { cwd })).toBe('');
  },
);

test('what is inferred through subpaths alone can be exported', () => {
  const program = `
    import map from 'preactor/operators/map';
    import interval from 'preactor/sources/interval';
    export const inferred = [map((n: number) => n), interval(1)] as const;`;
  for (const file of ['deep.mts', 'deep.cts']) {
    writeFileSync(`${cwd}/${file}`, program);
    expect(tsc(['--module', 'node16', '--declaration', file], { cwd })).toBe('');
  }
});

test.each(['node16', 'nodenext', 'preserve'])(
  'under module %s, every subpath has the same types with the production condition',
  (module) => {
    const imports = specifiers.map((name, i) => `export * as m${i} from '${name}';`).join('\n');
    writeFileSync(`${cwd}/all.mts`, imports);
    writeFileSync(
      `${cwd}/all.cts`,
      specifiers.map((name, i) => `export import m${i} = require('${name}');`).join('\n'),
    );
    const listed = (...more) =>
      tsc(['--module', module, '--skipLibCheck', '--listFiles', ...more, 'all.mts', 'all.cts'], {
        cwd,
      });
    const files = listed();
    expect(files).not.toContain('error TS');
    expect(listed('--customConditions', 'production')).toBe(files);
  },
);
