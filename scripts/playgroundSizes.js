import { bundle, programOf } from './bundleSize.js';
import { entries } from './entries.js';
import { write } from './write.js';

/** What every chain of the playground imports, beside `pipe` or `flow`. */
const BASE = ['fromEvent', 'map', 'filter'];

const measure = (names) => {
  const { bytes, modules } = bundle(programOf(names));
  return { bytes, modules: Object.entries(modules).filter(([path]) => path.startsWith('dist/')) };
};

/**
 * Measures what each export adds to the playground's program, and shares that out among the modules
 * which it brings. The page can then count a module once, however many operators use it.
 */
const sizesWith = (kind) => {
  const base = measure([kind, ...BASE]);
  const inBase = Object.fromEntries(base.modules);
  const names = entries
    .filter(({ specifier }) => !specifier.includes('/mini'))
    .flatMap(({ specifier }) => specifier.split('/').slice(2));
  const shares = names.map((name) => {
    const { bytes, modules } = measure([...new Set([kind, ...BASE, name])]);
    const grown = modules
      .map(([path, size]) => [path.split('production/')[1], size - (inBase[path] ?? 0)])
      .filter(([, growth]) => growth > 0);
    const scale = (bytes - base.bytes) / grown.reduce((sum, [, growth]) => sum + growth, 0);
    return [name, Object.fromEntries(grown.map(([path, growth]) => [path, growth * scale]))];
  });
  return { base: base.bytes, shares: Object.fromEntries(shares) };
};

export const writePlaygroundSizes = () => {
  const sizes = { pipe: sizesWith('pipe'), flow: sizesWith('flow') };
  write(
    'examples/playground/sizes.js',
    `// Made by the build.\nplayground.sizes = ${JSON.stringify(sizes)};\n`,
  );
};
