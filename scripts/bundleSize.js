import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { root } from './entries.js';

/**
 * Bundles and minifies a whole program, as ESM for a browser. Gives its bytes after gzip at level 9,
 * and those of each of its modules before.
 */
export const bundle = (
  contents,
  conditions = ['production'],
  { resolveDir = root, alias, ...more } = {},
) => {
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false };
  // The alias is resolved from the root, so the board gets today's build, not the one that it has installed.
  const where = {
    stdin: { contents, resolveDir },
    absWorkingDir: root,
    alias: { preactor: 'preactor', ...alias },
  };
  const { outputFiles, metafile } = buildSync({
    ...options,
    ...where,
    ...more,
    conditions,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    modules: Object.fromEntries(
      Object.entries(inputs).map(([path, { bytesInOutput }]) => [path, bytesInOutput]),
    ),
  };
};

export const programOf = (names, from = 'preactor') =>
  `import { ${names} } from '${from}'; use(${names});`;

export const sizeOf = (...args) => bundle(...args).bytes;

export const sizeOfImports = (names, from) => sizeOf(programOf(names, from));
