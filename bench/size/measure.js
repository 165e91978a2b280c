import { readdirSync, readFileSync } from 'node:fs';
import { sizeOf } from '../../scripts/bundleSize.js';
import { root } from '../../scripts/entries.js';
import { twins } from './scenarios.js';

const folderOf = (scenario) => `${root}bench/size/scenarios/${scenario}/`;

const sizesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((file) => [
      file.replace('.js', ''),
      sizeOf(readFileSync(folder + file, 'utf8')),
    ]),
  );

/**
 * The sizes of one scenario, by library. `default` is ours without the production condition, and
 * `flow` ours with `flow` for `pipe`.
 */
export const sizesOf = (scenario) => ({
  ...(twins[scenario] && sizesIn(folderOf(twins[scenario]))),
  ...sizesIn(folderOf(scenario)),
  default: sizeOf(readFileSync(`${folderOf(scenario)}preactor.js`, 'utf8'), []),
});
