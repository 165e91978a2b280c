// Bundles programs with one of three bundlers, and prints each result, minified the same way.
// bundlers.js <bundler> <folder with the package in its node_modules> <JSON of the programs>
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, transform } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { rollup } from 'rollup';
import webpack from 'webpack';

const [bundler, folder, programs] = process.argv.slice(2);

const withEsbuild = (platform) => async (entry) =>
  (
    await build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      format: 'esm',
      platform,
      write: false,
    })
  ).outputFiles[0].text;

const bundlers = {
  esbuild: withEsbuild('browser'),
  'esbuild for Node': withEsbuild('node'),
  async Rollup(input) {
    const bundle = await rollup({
      input,
      plugins: [nodeResolve({ browser: true })],
      onwarn: ({ code, message }) => {
        if (code !== 'EMPTY_BUNDLE') throw Error(message);
      },
    });
    const { output } = await bundle.generate({ format: 'es' });
    return (await transform(output[0].code, { minify: true, format: 'esm' })).code;
  },
  async webpack(entry) {
    const stats = await promisify(webpack)({
      mode: 'production',
      entry,
      output: { path: folder, filename: 'out.js' },
    });
    if (stats.hasErrors()) throw Error(stats.toString());
    return readFileSync(`${folder}/out.js`, 'utf8');
  },
};

const results = {};
for (const [name, program] of Object.entries(JSON.parse(programs))) {
  writeFileSync(`${folder}/entry.mjs`, program);
  results[name] = await bundlers[bundler](`${folder}/entry.mjs`);
}
console.log(JSON.stringify(results));
