import { buildSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/entries.js';

/** The bytes of a whole program: bundled and minified as ESM for a browser, then gzip level 9. */
export const sizeOf = (contents) => {
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false };
  const { outputFiles } = buildSync({ ...options, stdin: { contents, resolveDir: root } });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
};

/** The sizes of one scenario, by library. */
export const sizesOf = (scenario) => {
  const folder = `${root}bench/size/scenarios/${scenario}/`;
  return Object.fromEntries(
    readdirSync(folder).map((file) => [
      file.replace('.js', ''),
      sizeOf(readFileSync(folder + file, 'utf8')),
    ]),
  );
};

export const sizeOfImports = (names) =>
  sizeOf(`import { ${names} } from 'preactor'; use(${names});`);
