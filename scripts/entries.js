import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { subpaths } from './subpaths.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Every subpath, wildcards filled in from the source: its import specifier, its
 * module's path without an extension, and whether `require` gives its default export itself.
 */
export const entries = Object.entries(subpaths).flatMap(([subpath, { module, callable }]) => {
  const specifier = 'preactor' + subpath.slice(1);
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
