import { readdirSync, readFileSync } from 'node:fs';
import { bundle } from '../../scripts/bundleSize.js';
import { root } from '../../scripts/entries.js';
import { nodePaths } from './rxjs9/index.js';
import { twins } from './scenarios.js';

const folderOf = (scenario) => `${root}bench/size/scenarios/${scenario}/`;

/** Bundles one library's program for a scenario. */
export const bundleOf = (scenario, library, conditions, more) => {
  const resolveDir = folderOf(scenario);
  return bundle(readFileSync(`${resolveDir}${library}.js`, 'utf8'), conditions, {
    resolveDir,
    nodePaths,
    ...more,
  });
};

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
 * ours with `flow` for `pipe`, and `es2015` RxJS 7 under that condition.
 */
export const sizesOf = (scenario) => ({
  ...(twins[scenario] && sizesIn(twins[scenario])),
  ...sizesIn(scenario),
  default: bundleOf(scenario, 'preactor', []).bytes,
});
