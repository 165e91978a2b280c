import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as traits from '../../src/protocol/traits.js';

const filesIn = (folder) => readdirSync(folder).map((file) => join(folder, file));
const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)\.js'/g)].map(([, path]) =>
    join(dirname(file), `${path}.ts`),
  );

test('each file of src/state can be read after those that it imports', () => {
  const read = new Set();
  const files = filesIn('src/state');
  const isReady = (file) => importsOf(file).every((one) => read.has(one) || !files.includes(one));
  for (let round = 0; round < files.length; round++)
    files.filter(isReady).forEach((file) => read.add(file));
  expect(files.filter((file) => !read.has(file))).toEqual([]);
});

test('no timed operator stands in two rows of the traits', () => {
  const names = Object.values(traits).flat();
  expect(names).toEqual([...new Set(names)]);
});

test('every folder of the source is in the layout table and in its lint rule', () => {
  const [table, rule] = ['docs/development.md', 'eslint.config.js'].map((file) =>
    readFileSync(file, 'utf8'),
  );
  const folders = readdirSync('src').filter((name) => !name.endsWith('.ts'));
  const isListed = (name) =>
    table.split('## Layout')[1].includes(`\`src/${name}\``) && rule.includes(name);
  expect(folders.filter((name) => !isListed(name))).toEqual([]);
});
