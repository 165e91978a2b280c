import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { entries, root } from '../../scripts/entries.js';
import { alsoOnFlow, scenarios } from './scenarios.js';

/** The zlib of another Node version may compress a few bytes worse. */
const SLACK = 4;

export const limitsFile = `${root}bench/size/limits.json`;

const checksOf = (build, folder, conditions) =>
  [
    ...Object.keys(scenarios).map((name) => [name, `bench/size/scenarios/${name}/preactor.js`]),
    ...alsoOnFlow.map((name) => [`${name} on flow`, `bench/size/scenarios/${name}/flow.js`]),
    ...entries
      .filter(({ specifier }) => /^preactor\/((operators|sources|sinks)\/|react)/.test(specifier))
      .map(({ specifier, module }) => [
        specifier.replace('preactor/', ''),
        `dist/esm/${folder}${module}.js`,
      ]),
  ].map(([name, path]) => ({
    name: `${name} (${build})`,
    path,
    gzip: true,
    modifyEsbuildConfig: (config) => ({ ...config, conditions, external: ['react'] }),
  }));

/** What size-limit has to check, in both builds: the scenarios, and each export with a subpath. */
export const checks = [
  ...checksOf('production', 'production/', ['production']),
  ...checksOf('default', '', []),
];

/** Sets every limit to what size-limit measures now. */
export const writeLimits = () => {
  writeFileSync(limitsFile, '{}');
  const measured = JSON.parse(spawnSync('npx', ['size-limit', '--json'], { cwd: root }).stdout);
  const limits = Object.fromEntries(measured.map(({ name, size }) => [name, size + SLACK]));
  writeFileSync(limitsFile, `${JSON.stringify(limits, null, 2)}\n`);
};
