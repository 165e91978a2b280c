import { readFileSync } from 'node:fs';
import { evaluate } from '../support/node.js';

// This is mended by: npm run size -- --write
test('the sizes in the README and docs are the measured ones', () => {
  const stale = evaluate(`
    import { stalePages } from './bench/sections.js';
    import { sizeSections } from './bench/size/tables.js';
    console.log(JSON.stringify(stalePages(await sizeSections())));`);
  for (const [page, text] of stale) expect(readFileSync(page, 'utf8')).toBe(text);
  expect(stale).toEqual([]);
});
