import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/entries.js';

/** The short names of private properties in that source, through which two copies meet. */
const shortening = async (source) => {
  const file = pathToFileURL(join(source, 'scripts/privateNames.js'));
  const { privateNames } = await import(file).catch(() => ({}));
  if (!privateNames) return {};
  const mangleProps = new RegExp(`^(${Object.keys(privateNames).join('|')})$`);
  return { mangleProps, mangleCache: privateNames };
};

/**
 * Builds the source of a commit, or of the working tree for `'today'`, and gives its exports with
 * the hooks.
 */
export const load = async (commit) => {
  const folder = mkdtempSync(join(tmpdir(), 'preactor-'));
  try {
    const source = commit === 'today' ? root : folder;
    if (source === folder) {
      const parts = ['src', 'operators', 'reducers', 'scripts', 'package.json'];
      const input = execFileSync('git', ['archive', commit, ...parts], { cwd: root });
      execFileSync('tar', ['-x', '-C', folder], { input });
    }
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
    const entries = ['index', 'react'].filter((name) => existsSync(`${source}/src/${name}.ts`));
    const twins = commit === 'today' ? `export * as mini from './src/mini.ts';` : '';
    const contents = entries.map((name) => `export * from './src/${name}.ts';`).join('') + twins;
    const outfile = join(folder, 'bundle.mjs');
    await build({
      stdin: { contents, resolveDir: source },
      bundle: true,
      external: ['react'],
      format: 'esm',
      platform: 'node',
      target: 'es2022',
      conditions: ['preactor-source'],
      outfile,
      ...(await shortening(source)),
    });
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(folder, { recursive: true });
  }
};
