import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as traits from '../../src/kernel/protocol/traits.js';
import { sourceFiles } from '../support/examples.js';
import { evaluate } from '../support/node.js';

const filesIn = (folder) => readdirSync(folder).map((file) => join(folder, file));
const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)\.js'/g)].map(([, path]) =>
    join(dirname(file), `${path}.ts`),
  );

test('each file of src/engines/state can be read after those that it imports', () => {
  const read = new Set();
  const files = filesIn('src/engines/state');
  const isReady = (file) => importsOf(file).every((one) => read.has(one) || !files.includes(one));
  for (let round = 0; round < files.length; round++)
    files.filter(isReady).forEach((file) => read.add(file));
  expect(files.filter((file) => !read.has(file))).toEqual([]);
});

// This is mended by: npm run exports
test('package.json has the exports of the list of subpaths, in their order', () => {
  const { exports, typesVersions } = JSON.parse(readFileSync('package.json', 'utf8'));
  const fields = evaluate(
    `console.log(JSON.stringify((await import('./scripts/manifest.js')).fields))`,
  );
  expect(JSON.stringify({ exports, typesVersions }, null, 1)).toBe(JSON.stringify(fields, null, 1));
});

test('no timed operator stands in two rows of the traits', () => {
  const names = Object.values(traits).flat();
  expect(names).toEqual([...new Set(names)]);
});

test('the layout table has the groups of the layers, and they have every folder of the source', () => {
  const groups = evaluate(
    `console.log(JSON.stringify((await import('./scripts/layers.js')).groups))`,
  );
  const [, section] = readFileSync('docs/development.md', 'utf8').split(/^##+ /m);
  const rows = section.match(/^\| `.*/gm);
  const nameOf = (folder) => RegExp(`\`(src/)?${basename(folder)}(/\\*.ts)?\``);
  const missing = groups.flatMap((group, i) =>
    group.flat().filter((folder) => !nameOf(folder).test(rows[i])),
  );
  expect([rows.length, missing]).toEqual([groups.length, []]);
  expect(groups.flat(2).sort()).toEqual([...new Set(sourceFiles.map(dirname))].sort());
});
