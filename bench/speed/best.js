import { buildSync } from 'esbuild';
import { root } from '../../scripts/entries.js';

/** The inspector is only in the default build, which is then timed with it and without. */
const conditions = process.env.BUILD === 'default' ? [] : ['production', 'es2015'];

/**
 * Loads packages as an app has them at their best: bundled from their newest syntax, for production.
 * By itself, Node would give RxJS its ES5 build, and reach each of its exports through a getter.
 */
export const best = (...specifiers) => {
  const hasDefault = /^(preactor-0.7|transducers-js|p-map)$/.test(specifiers[0]);
  const contents = specifiers
    .map((name) => `export ${hasDefault ? '{ default }' : '*'} from '${name}';`)
    .join('');
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    format: 'esm',
    // RxJS's `node` condition would win over `es2015`.
    platform: specifiers[0] === 'rxjs' ? 'neutral' : 'node',
    mainFields: ['module', 'main'],
    conditions,
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: {
      js: `const require = (await import('node:module')).createRequire(${JSON.stringify(root)});`,
    },
    // Without a name, each frame of a stack would hold the whole bundle as its address.
    footer: { js: '//# sourceURL=bundle.js' },
  });
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  );
};
