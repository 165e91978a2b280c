import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { entries, root } from '../../scripts/entries.js';
import { scenarios } from './tables.js';

/** The zlib of another Node version may compress a few bytes worse. */
const SLACK = 4;

/** What `.size-limit.json` has to check: the scenarios, and each operator. */
export const checks = [
  ...Object.keys(scenarios).map((name) => ({
    name,
    path: `bench/size/scenarios/${name}/preactor.js`,
  })),
  ...entries
    .filter(({ specifier }) => specifier.startsWith('preactor/operators/'))
    .map(({ specifier, module }) => ({
      name: specifier.replace('preactor/', ''),
      path: `dist/esm/${module}.js`,
    })),
].map((check) => ({ ...check, gzip: true }));

/** Sets every limit to what size-limit measures now. */
export const writeLimits = () => {
  const write = (list) =>
    writeFileSync(
      `${root}.size-limit.json`,
      `[\n${list.map((check) => `  ${JSON.stringify(check)}`).join(',\n')}\n]\n`,
    );
  write(checks);
  const measured = JSON.parse(spawnSync('npx', ['size-limit', '--json'], { cwd: root }).stdout);
  write(checks.map((check, i) => ({ ...check, limit: `${measured[i].size + SLACK} B` })));
};
