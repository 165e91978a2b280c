// Builds dist/: `esm` and `cjs` mirror the source a file each, so that bundlers can drop whole
// modules; `require` holds the CommonJS entries that give the thing itself; and the script tag's.
// Each of the three folders has a `production` one inside it, with the same code, and no
// declarations of its own.
import { build } from 'esbuild';
import { readdirSync, rmSync } from 'node:fs';
import { isDefaultOnly } from './aids.js';
import { typeExportsOf, writeDeclarations } from './declarations.js';
import { entries, root } from './entries.js';
import { misusedNames } from './misusedNames.js';
import { writePlaygroundSizes } from './playgroundSizes.js';
import { privateNames } from './privateNames.js';
import { writeRequireEntries } from './requireEntry.js';
import { createProgram } from './sourceProgram.js';
import { withoutAids } from './withoutAids.js';

process.chdir(root);
rmSync('dist', { recursive: true, force: true });

const modules = ['src', 'operators', 'reducers']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => file.endsWith('.ts') && file !== 'src/script.ts');

const publicModules = entries.map(({ module }) => `${module}.ts`);
const program = createProgram(modules);

const misuses = misusedNames(program, publicModules, privateNames);
if (misuses.length) throw Error(`See scripts/privateNames.js:\n${misuses.join('\n')}`);

const common = {
  target: 'es2022',
  mangleProps: new RegExp(`^(${Object.keys(privateNames).join('|')})$`),
  mangleCache: privateNames,
  outbase: '.',
  // The package holds the sources, so the maps need only point to them.
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
};

const keepModulesApart = {
  name: 'keep-modules-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' ? null : { path: path.replace(/\.js$/, '.cjs'), external: true },
    ),
};

// esbuild's exports are getters, which each call from one module to another would go through. No
// export is ever assigned to, and no modules import each other in a circle, so copies will do.
// A second `module.exports =` would make Node forget the names that the module passes on.
const plainExports = `Object.assign(module, { exports: Object.defineProperty({ ...module.exports }, '__esModule', { value: true }) });`;

const bothFormats = (folder, entryPoints, plugins) => [
  build({ ...common, entryPoints, format: 'esm', outdir: `dist/esm/${folder}`, plugins }),
  build({
    ...common,
    entryPoints,
    format: 'cjs',
    outdir: `dist/cjs/${folder}`,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    // For the list of exports, by which Node lets an ES module import them by name.
    platform: 'node',
    footer: { js: plainExports },
    plugins: [keepModulesApart, ...plugins],
  }),
];

const inOneFile = (entry, outfile) => ({
  ...common,
  entryPoints: [entry],
  conditions: ['preactor-source'],
  outfile,
  bundle: true,
});

await Promise.all([
  ...bothFormats('', modules, []),
  ...bothFormats(
    'production',
    modules.filter((file) => !isDefaultOnly(file)),
    [withoutAids],
  ),
  build({
    ...inOneFile('src/script.ts', 'dist/preactor.min.js'),
    format: 'iife',
    minify: true,
    sourcemap: false,
  }),
  // The `module` field's, for a bundler that reads neither `exports` nor `imports`, such as Parcel.
  build({ ...inOneFile('src/index.ts', 'dist/preactor.module.js'), format: 'esm' }),
  // The playground is made of classic scripts.
  build({
    ...inOneFile('src/inspect.ts', 'examples/playground/inspect.js'),
    format: 'iife',
    globalName: 'preactorInspect',
    sourcemap: false,
  }),
]);

// For a page with no bundler. It is made of the built modules, whose names are short already.
await build({
  entryPoints: ['dist/esm/production/src/index.js'],
  outfile: 'dist/preactor.module.min.js',
  target: common.target,
  format: 'esm',
  bundle: true,
  minify: true,
});

writeDeclarations(program, publicModules);
for (const { module, callable } of entries) {
  if (callable) writeRequireEntries(module, typeExportsOf(program, `${module}.ts`));
}

writePlaygroundSizes();
