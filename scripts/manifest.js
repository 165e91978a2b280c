// npm run exports: writes `exports` and `typesVersions` of package.json from the list of subpaths.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { root } from './entries.js';
import { subpaths } from './subpaths.js';

const commonJs = ({ callable }) => `./dist/${callable ? 'require' : 'cjs'}`;
const typesOf = (entry) => `${commonJs(entry)}/${entry.module}.d.cts`;

/** The production build has no declarations of its own. */
const targetsOf = (entry) => ({
  production: {
    import: {
      types: `./dist/esm/${entry.module}.d.ts`,
      default: `./dist/esm/production/${entry.module}.js`,
    },
    require: {
      types: typesOf(entry),
      default: `${commonJs(entry)}/production/${entry.module}.cjs`,
    },
  },
  import: `./dist/esm/${entry.module}.js`,
  require: `${commonJs(entry)}/${entry.module}.cjs`,
});

const listed = Object.entries(subpaths);

export const fields = {
  exports: Object.fromEntries([
    ...listed.map(([subpath, entry]) => [subpath, targetsOf(entry)]),
    // A barrel has one name, though a pattern would give it a second.
    ...listed.flatMap(([subpath, { module }]) =>
      subpath !== '.' && module.endsWith('/index') ? [[`${subpath}/index`, null]] : [],
    ),
    ['./package.json', './package.json'],
  ]),
  // For TypeScript's `node10` resolution, which reads no `exports`.
  typesVersions: {
    '*': Object.fromEntries(
      listed.slice(1).map(([subpath, entry]) => [subpath.slice(2), [typesOf(entry)]]),
    ),
  },
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const file = `${root}package.json`;
  const manifest = { ...JSON.parse(readFileSync(file, 'utf8')), ...fields };
  writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
}
