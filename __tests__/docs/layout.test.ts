import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as traits from '../../src/protocol/traits.js';
import { evaluate } from '../support/node.js';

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

test('the layout table has the rows of the layers, and they have every folder of the source', () => {
  const layers = evaluate(
    `console.log(JSON.stringify((await import('./scripts/layers.js')).layers))`,
  );
  const [, section] = readFileSync('docs/development.md', 'utf8').split(/## Layout|## Adding/);
  const table = section.match(/^\| `.*?\|/gm).map((cell) => cell.match(/(?<=`)[\w/]+?(?=`|\/\*)/g));
  expect(table).toEqual(layers);
  const folders = filesIn('src').filter((name) => !name.endsWith('.ts'));
  expect(layers.flat().sort()).toEqual([...folders, 'src', 'operators', 'reducers'].sort());
});
