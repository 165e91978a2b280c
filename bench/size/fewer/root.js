// Stands in for the library, less what the board's twin on RxJS does without.
export * from '../../../dist/esm/production/src/index.js';
export { coalesce, derive, transaction } from 'left-out';
