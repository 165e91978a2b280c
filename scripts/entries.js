import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const { exports } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

/**
 * Every entry of the exports map, wildcards filled in from the source: its import specifier, its
 * module's path without an extension, and whether `require` gives its default export itself.
 */
export const entries = Object.entries(exports).flatMap(([subpath, target]) => {
  if (!target?.import) return [];
  const specifier = 'preactor' + subpath.slice(1);
  const module = target.import.replace(/^\.\/dist\/esm\/|\.js$/g, '');
  const callable = target.require.startsWith('./dist/require/');
  if (!module.endsWith('*')) return [{ specifier, module, callable }];
  return readdirSync(root + module.slice(0, -1))
    .map((file) => file.replace(/\.ts$/, ''))
    .filter((name) => name !== 'index')
    .map((name) => ({
      specifier: specifier.replace('*', name),
      module: module.replace('*', name),
      callable,
    }));
});
