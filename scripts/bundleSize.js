import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { root } from './entries.js';

/** The bytes of a whole program: bundled and minified as ESM for a browser, then gzip level 9. */
export const sizeOf = (contents, conditions = ['production']) => {
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false };
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = buildSync({ ...options, conditions, stdin });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
};

export const sizeOfImports = (names, conditions) =>
  sizeOf(`import { ${names} } from 'preactor'; use(${names});`, conditions);
