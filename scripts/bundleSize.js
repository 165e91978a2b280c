import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { root } from './entries.js';

/**
 * Bundles and minifies a whole program, as ESM for a browser. Gives its bytes after gzip at level 9,
 * and those of each of its modules before.
 */
export const bundle = (contents, conditions = ['production']) => {
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false };
  const where = { stdin: { contents, resolveDir: root }, absWorkingDir: root };
  const { outputFiles, metafile } = buildSync({ ...options, ...where, conditions, metafile: true });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    modules: Object.fromEntries(
      Object.entries(inputs).map(([path, { bytesInOutput }]) => [path, bytesInOutput]),
    ),
  };
};

export const programOf = (names) => `import { ${names} } from 'preactor'; use(${names});`;

export const sizeOf = (contents, conditions) => bundle(contents, conditions).bytes;

export const sizeOfImports = (names) => sizeOf(programOf(names));
