import { ensureInstalled } from '../../../scripts/ensureInstalled.js';
import { root } from '../../../scripts/entries.js';

ensureInstalled('bench/size/rxjs9');

/** Where esbuild finds `rxjs-9`. */
export const nodePaths = [`${root}bench/size/rxjs9/node_modules`];
