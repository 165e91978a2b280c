// What the cost page bundles from: the production build, and the names that it has.
import { buildSync } from 'esbuild';
import { relative } from 'node:path';
import { write } from '../../scripts/write.js';
import { read } from './markdown.js';

const BUILD = 'dist/esm/production/';
const ENTRIES = ['index', 'mini', 'react', 'preact', 'vue'].map((name) => `${BUILD}src/${name}.js`);

export const writeCostData = (folder, exports) => {
  const { inputs } = buildSync({
    entryPoints: ENTRIES,
    bundle: true,
    format: 'esm',
    packages: 'external',
    conditions: ['production'],
    outdir: 'unused',
    write: false,
    metafile: true,
  }).metafile;
  const modules = Object.entries(inputs).map(([path, { imports }]) => [
    path,
    {
      code: read(path),
      imports: Object.fromEntries(
        imports.filter(({ external }) => !external).map(({ original, path }) => [original, path]),
      ),
    },
  ]);
  write(`${folder}/modules.json`, JSON.stringify(Object.fromEntries(modules)));

  const values = exports.filter(({ kind }) => kind !== 'Types');
  // Each name is taken from its own module, since reading a whole entry for each bundle is slow.
  const namesIn = (entry) =>
    values.flatMap(({ imports, kind }) =>
      imports
        .filter(({ specifier }) => specifier === entry)
        .map(({ name, file }) => ({
          name,
          kind,
          module: BUILD + relative('.', file).replaceAll('\\', '/').replace(/\.ts$/, '.js'),
        })),
    );
  const inMini = new Map(namesIn('preactor/mini').map(({ name, module }) => [name, module]));
  const choices = [
    ...namesIn('preactor').map(({ name, kind, module }) => ({
      id: name,
      kind,
      root: module,
      mini: inMini.get(name),
    })),
    ...['react', 'preact', 'vue'].flatMap((framework) =>
      namesIn(`preactor/${framework}`).map(({ name, kind, module }) => ({
        id: `${framework}/${name}`,
        kind,
        root: module,
        mini: module,
      })),
    ),
  ];
  const types = exports.filter(({ kind }) => kind === 'Types').map(({ name }) => name);
  write(`${folder}/names.json`, JSON.stringify({ choices, types }));
};
