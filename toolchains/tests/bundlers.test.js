import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import * as esbuild from 'esbuild';
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { promisify } from 'node:util';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
import {
  ALL,
  expectedOf,
  outputOf,
  runInNode,
  styles,
  tool,
  writeProgram,
} from '../support/app.js';

/** Each bundles for a browser into `out.js`, and minifies for production. */
const bundlers = {
  esbuild: ({ entry, folder }, production) =>
    esbuild.build({
      entryPoints: [entry],
      outfile: `${folder}/out.js`,
      bundle: true,
      format: 'esm',
      minify: production,
      conditions: production ? ['production'] : [],
    }),

  async Rollup({ entry, folder }, production) {
    const resolve = nodeResolve({
      browser: true,
      exportConditions: production ? [] : ['development'],
    });
    const bundle = await rollup({ input: entry, plugins: [resolve, production && terser()] });
    await bundle.write({ file: `${folder}/out.js`, format: 'es' });
  },

  async webpack({ entry, folder }, production) {
    const stats = await promisify(webpack)({
      mode: production ? 'production' : 'development',
      entry,
      output: { path: folder, filename: 'out.js' },
    });
    if (stats.hasErrors()) throw Error(stats.toString());
  },

  async Vite({ entry, folder }, production) {
    // It picks the condition by this, whatever the mode.
    process.env.NODE_ENV = production ? 'production' : 'development';
    const rollupOptions = { input: entry, output: { entryFileNames: 'out.js' } };
    const build = { outDir: folder, emptyOutDir: false, minify: production, rollupOptions };
    await vite.build({ root: folder, configFile: false, logLevel: 'error', build });
    delete process.env.NODE_ENV;
  },
};

// What a minifier inlines depends on how often it is used, so small programs are tried too.
const selections = [
  undefined,
  ['plainPipe', 'facade'],
  ['plainPipe'],
  ['facade'],
  ['mini'],
  ['guarantees', 'lists'],
];

for (const [name, bundle] of Object.entries(bundlers)) {
  describe(name, () => {
    for (const production of [false, true]) {
      for (const style of Object.keys(styles)) {
        for (const checks of production ? selections : selections.slice(0, 2)) {
          test(`${production ? 'production' : 'development'}, ${style} imports, ${checks ?? 'all checks'}`, async () => {
            const program = writeProgram({ style, checks });
            await bundle(program, production);
            assert.deepEqual(
              runInNode(`${program.folder}/out.js`),
              expectedOf(production ? 'production' : 'default', checks),
            );
          });
        }
      }
    }
  });
}

test('webpack gives the default build for production too, with the conditions of the docs', async () => {
  const { entry, folder } = writeProgram({ checks: ['build'] });
  const resolve = { conditionNames: ['browser', 'module', 'import', 'require'] };
  await promisify(webpack)({
    mode: 'production',
    entry,
    resolve,
    output: { path: folder, filename: 'out.js' },
  });
  assert.deepEqual(runInNode(`${folder}/out.js`), { build: 'default' });
});

test('esbuild keeps its module condition only if that is named beside production', () => {
  const { folder } = writeProgram();
  mkdirSync(`${folder}/node_modules/other`, { recursive: true });
  const exports = { module: './module.js', default: './default.js' };
  writeFileSync(`${folder}/node_modules/other/package.json`, JSON.stringify({ exports }));
  for (const name of Object.keys(exports))
    writeFileSync(`${folder}/node_modules/other/${name}.js`, `use('${name}')`);
  const stdin = { contents: `import 'other'`, resolveDir: folder };
  const takenWith = (conditions) =>
    esbuild
      .buildSync({ stdin, conditions, bundle: true, write: false })
      .outputFiles[0].text.match(/use\("(\w+)/)[1];
  assert.deepEqual([['production'], ['production', 'module']].map(takenWith), [
    'default',
    'module',
  ]);
});

describe('Parcel', () => {
  const build = (style, settings, checks) => {
    const { folder } = writeProgram({ style, checks });
    // The lock file makes this folder the root of a project, whose settings are then Parcel's.
    writeFileSync(`${folder}/package.json`, JSON.stringify({ private: true, ...settings }));
    writeFileSync(`${folder}/package-lock.json`, '{}');
    outputOf(process.execPath, [tool('parcel/lib/bin.js'), 'build', 'main.js', '--no-cache'], {
      cwd: folder,
    });
    return runInNode(`${folder}/dist/main.js`);
  };

  test('the root import, with default settings', () => {
    // Those read no export map, so they find no subpath.
    const checks = ALL.filter((name) => name !== 'mini');
    assert.deepEqual(build('root', {}, checks), expectedOf('default', checks));
  });

  test('deep imports, with packageExports', () => {
    assert.deepEqual(
      build('deep', { '@parcel/resolver-default': { packageExports: true } }),
      expectedOf('production'),
    );
  });
});

describe("Metro, with React Native's settings", () => {
  for (const [style, conditions] of [
    ['root', []],
    ['deep', ['production']],
  ]) {
    test(`${style} imports, ${conditions.length ? 'with' : 'without'} the production condition`, () => {
      const { folder } = writeProgram({ style });
      const files = {
        'package.json': '{ "private": true }',
        'babel.config.js': `module.exports = { presets: ['module:@react-native/babel-preset'] };`,
        'metro.config.js': `
          const config = require('@react-native/metro-config').getDefaultConfig(__dirname);
          config.resolver.unstable_conditionNames.push(...${JSON.stringify(conditions)});
          config.resolver.useWatchman = false;
          config.watchFolders = [${JSON.stringify(tool('..'))}];
          // These start React Native itself.
          config.serializer.getModulesRunBeforeMainModule = config.serializer.getPolyfills = () => [];
          module.exports = { ...config, cacheStores: [] };`,
      };
      for (const [file, text] of Object.entries(files)) writeFileSync(`${folder}/${file}`, text);
      const args = ['build', 'main.js', '--platform', 'android', '--minify', '--out', 'out.js'];
      outputOf(process.execPath, [tool('metro/src/cli.js'), ...args], { cwd: folder });
      assert.deepEqual(runInNode(`${folder}/out.js`), expectedOf(conditions[0] ?? 'default'));
    });
  }
});
