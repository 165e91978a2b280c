import { readdirSync, readFileSync } from 'node:fs';
import { sizeOf } from '../../scripts/bundleSize.js';
import { root } from '../../scripts/entries.js';

/** The sizes of one scenario, by library. `default` is ours without the production condition. */
export const sizesOf = (scenario) => {
  const folder = `${root}bench/size/scenarios/${scenario}/`;
  const read = (file) => readFileSync(folder + file, 'utf8');
  return {
    ...Object.fromEntries(
      readdirSync(folder).map((file) => [file.replace('.js', ''), sizeOf(read(file))]),
    ),
    default: sizeOf(read('preactor.js'), []),
  };
};
