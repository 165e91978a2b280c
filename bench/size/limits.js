import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { entries, root } from '../../scripts/entries.js';
import { alsoOnFlow, alsoOnMini, scenarios } from './scenarios.js';

/** The zlib of another Node version may compress a few bytes worse. */
const SLACK = 4;

const MINI = 'production/src/mini';
const FRAMEWORKS = {
  'preactor/react': 'react',
  'preactor/preact': 'preact',
  'preactor/vue': 'vue',
};

const limitsFile = `${root}.size-limit.json`;

/** The values that a file imports from the library. */
export const importsIn = (file) =>
  readFileSync(file, 'utf8')
    .match(/import \{([^}]*)\} from 'preactor(\/mini)?'/)?.[1]
    .replace(/\btype \w+/g, '')
    .match(/\w+/g);

/** The imports of a scenario's program, from an entry of a build. */
const programOf = (name, file, entry = 'production/src/index') => {
  const names = importsIn(`${root}bench/size/scenarios/${file}.js`);
  // One that only exports is a subpath, which has its limit already.
  if (!names) return [];
  return [{ name, path: `dist/esm/${entry}.js`, import: `{ ${names.join(', ')} }` }];
};

/** All that the board's logic takes from the library. */
export const boardImports = () => {
  const folder = `${root}examples/board/src/logic/`;
  const names = readdirSync(folder)
    .filter((file) => !file.includes('.test.'))
    .flatMap((file) => importsIn(folder + file) ?? []);
  return [...new Set(names)].sort();
};

/** What must have a limit: the programs, the README's in the default build too, and each subpath. */
export const required = [
  ...Object.keys(scenarios).flatMap((name) => programOf(name, `${name}/preactor`)),
  ...Object.entries({ board: 'production/src/index', 'board on mini': MINI }).map(
    ([name, entry]) => ({
      name,
      path: `dist/esm/${entry}.js`,
      import: `{ ${boardImports().join(', ')} }`,
    }),
  ),
  ...alsoOnMini.flatMap((name) => programOf(`${name} on mini`, `${name}/preactor`, MINI)),
  ...alsoOnFlow.flatMap((name) => programOf(`${name} on mini and flow`, `${name}/flow`, MINI)),
  ...alsoOnFlow.flatMap((name) => programOf(`${name} on flow`, `${name}/flow`)),
  ...programOf('latest, default build', 'latest/preactor', 'src/index'),
  ...programOf('latest on flow, default build', 'latest/flow', 'src/index'),
  ...entries.map(({ specifier, module }) => ({
    name: specifier,
    path: `dist/esm/production/${module}.js`,
    ...(specifier in FRAMEWORKS && { ignore: [FRAMEWORKS[specifier]] }),
  })),
].map((check) => ({ ...check, gzip: true }));

const write = (checks) =>
  writeFileSync(
    limitsFile,
    `[\n${checks.map((one) => `  ${JSON.stringify(one)}`).join(',\n')}\n]\n`,
  );

/** Adds the limits that are missing, and lowers those that it can. Raising one is done by hand. */
export const writeLimits = () => {
  const old = JSON.parse(readFileSync(limitsFile, 'utf8'));
  const limitOf = (name) => old.find((check) => check.name === name)?.limit;
  write(required.map((check) => ({ ...check, limit: limitOf(check.name) })));
  const measured = JSON.parse(spawnSync('npx', ['size-limit', '--json'], { cwd: root }).stdout);
  write(
    required.map((check, i) => {
      const most = parseInt(limitOf(check.name)) || Infinity;
      return { ...check, limit: `${Math.min(most, measured[i].size + SLACK)} B` };
    }),
  );
};
