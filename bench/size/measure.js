import { readdirSync, readFileSync } from 'node:fs';
import { bundle } from '../../scripts/bundleSize.js';
import { root } from '../../scripts/entries.js';
import { nodePaths } from './rxjs9/index.js';
import { alsoOnFlow, alsoOnMini, twins } from './scenarios.js';

const folderOf = (scenario) => `${root}bench/size/scenarios/${scenario}/`;

const textOf = (scenario, library) => readFileSync(`${folderOf(scenario)}${library}.js`, 'utf8');

/** Bundles one library's program for a scenario. */
export const bundleOf = (scenario, library, conditions, more) =>
  bundle(textOf(scenario, library), conditions, {
    resolveDir: folderOf(scenario),
    nodePaths,
    ...more,
  });

/** The board is written on `mini`. With these options it takes the root instead. */
export const onRoot = { alias: { 'preactor/mini': 'preactor' } };

const onMini = (scenario, program) =>
  bundle(textOf(scenario, program).replace("'preactor'", "'preactor/mini'")).bytes;

const sizesIn = (scenario) =>
  Object.fromEntries(
    readdirSync(folderOf(scenario)).flatMap((file) => {
      const library = file.replace('.js', '');
      const size = [library, bundleOf(scenario, library).bytes];
      return library === 'RxJS'
        ? [size, ['es2015', bundleOf(scenario, library, ['es2015']).bytes]]
        : [size];
    }),
  );

/**
 * The sizes of one scenario, by library. `default` is ours without the production condition, `flow`
 * ours with `flow` for `pipe`, `mini` and `miniFlow` those two with their import changed, and `es2015`
 * RxJS 7 under that condition.
 */
export const sizesOf = (scenario) => ({
  ...(twins[scenario] && sizesIn(twins[scenario])),
  ...sizesIn(scenario),
  default: bundleOf(scenario, 'preactor', []).bytes,
  ...(alsoOnMini.includes(scenario) && { mini: onMini(scenario, 'preactor') }),
  ...(alsoOnFlow.includes(scenario) && { miniFlow: onMini(scenario, 'flow') }),
});
