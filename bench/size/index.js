// npm run size [-- --write]: with --write, also puts the figures into the docs and the size limits.
import { writeSections } from '../sections.js';
import { writeLimits } from './limits.js';
import { sizeSections } from './tables.js';

const sections = await sizeSections();
console.log(
  'Bytes of the whole program: esbuild (bundle, minify, ESM, browser), then gzip level 9.\n',
);
for (const section of Object.values(sections)) console.log(`${section}\n`);

if (process.argv.includes('--write')) {
  writeSections(sections);
  writeLimits();
}
