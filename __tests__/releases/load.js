import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/entries.js';

const planting = ({ file, from, to }) => ({
  name: 'plant',
  setup: ({ onLoad }) =>
    onLoad({ filter: new RegExp(`${file}$`) }, ({ path }) => {
      const text = readFileSync(path, 'utf8');
      if (!text.includes(from)) throw Error(`${file} has no "${from}" to replace`);
      return { contents: text.replace(from, to), loader: 'ts' };
    }),
});

/** The short names of private properties in that source, through which two copies meet. */
const shortening = async (source) => {
  const file = pathToFileURL(join(source, 'scripts/privateNames.js'));
  const { privateNames } = await import(file).catch(() => ({}));
  if (!privateNames) return {};
  const mangleProps = new RegExp(`^(${Object.keys(privateNames).join('|')})$`);
  return { mangleProps, mangleCache: privateNames };
};

/**
 * Builds the source of a commit, or of the working tree for `'today'`, and gives its exports. A
 * `fault` is a replacement in one file: `{ file, from, to }`.
 */
export const load = async (commit, fault) => {
  const folder = mkdtempSync(join(tmpdir(), 'preactor-'));
  try {
    const source = commit === 'today' ? root : folder;
    if (source === folder) {
      const parts = ['src', 'operators', 'reducers', 'scripts', 'package.json'];
      const input = execFileSync('git', ['archive', commit, ...parts], { cwd: root });
      execFileSync('tar', ['-x', '-C', folder], { input });
    }
    const outfile = join(folder, 'bundle.mjs');
    await build({
      entryPoints: [join(source, 'src/index.ts')],
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: 'es2022',
      conditions: ['preactor-source'],
      plugins: fault ? [planting(fault)] : [],
      outfile,
      ...(await shortening(source)),
    });
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(folder, { recursive: true });
  }
};
