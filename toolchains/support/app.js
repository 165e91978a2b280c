import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { entries } from '../../scripts/entries.js';
import { expected } from '../program/expected.js';

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));
export const root = pathTo('../..');
/** It lies inside this folder, so that it finds the tools. */
export const app = pathTo('../app');
export const tool = (path) => pathTo(`../node_modules/${path}`);

/** No tool may look for updates or send telemetry. */
export const env = {
  ...process.env,
  NEXT_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
  npm_config_update_notifier: 'false',
};

/** The output of a command that has to succeed, run in the app. */
export const outputOf = (command, args, options = {}) => {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: app,
    env,
    encoding: 'utf8',
    timeout: 600_000,
    ...options,
  });
  if (status !== 0) throw error ?? Error(`${command} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
};

const subpathOf = (name) =>
  entries.find(({ specifier }) => specifier.endsWith(`/${name}`) && !specifier.includes('/mini/'))
    ?.specifier ?? (name === 'preactor' ? 'preactor/fluent' : 'preactor/core');

/** For each style, where the `i`th name is imported from. */
export const styles = {
  root: () => 'preactor',
  deep: subpathOf,
  mixed: (name, i) => (i % 2 ? subpathOf(name) : 'preactor'),
};

export const ALL = [...Object.keys(expected), 'build'];
let programs = 0;

/**
 * Writes the program into a folder of its own. Its entry prints the outcome of `checks` as JSON;
 * `ending` may do something else with the function `main`, which does that.
 */
export const writeProgram = ({ style = 'root', checks = ALL, ending = 'main();' } = {}) => {
  const folder = `${app}/program-${process.pid}-${++programs}`;
  const imports = (_, names) =>
    names
      .match(/\w+/g)
      .map((name, i) => `import { ${name} } from '${styles[style](name, i)}';`)
      .join('\n');
  const source = readFileSync(pathTo('../program/checks.js'), 'utf8');
  mkdirSync(folder);
  cpSync(pathTo('../program/mini.js'), `${folder}/mini.js`);
  writeFileSync(
    `${folder}/checks.js`,
    source.replace(/import \{([^}]*)\} from 'preactor';/, imports),
  );
  writeFileSync(
    `${folder}/main.js`,
    `${checks.map((name) => `import { ${name} } from './${name === 'mini' ? name : 'checks'}.js';`).join('\n')}
    const main = async () => console.log(JSON.stringify({ ${checks.map((name) => `${name}: await ${name}()`)} }));
    ${ending}`,
  );
  return { folder, entry: `${folder}/main.js` };
};

export const expectedOf = (build, checks = ALL) =>
  Object.fromEntries(checks.map((name) => [name, name === 'build' ? build : expected[name]]));

export const runInNode = (file) => JSON.parse(outputOf(process.execPath, [file]));
