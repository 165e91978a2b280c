import { readdirSync, readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import * as root from '../../src/index.js';
import * as inspecting from '../../src/inspect.js';
import * as mini from '../../src/mini.js';
import * as testing from '../../src/testing.js';

const ownModules = {
  preactor: root,
  'preactor/mini': mini,
  'preactor/inspect': inspecting,
  'preactor/testing': testing,
};

export const pages = ['README.md', ...readdirSync('docs').map((file) => `docs/${file}`)].filter(
  (file) => file.endsWith('.md'),
);

export const sourceFiles = ['src', 'operators', 'reducers']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => file.endsWith('.ts'));

/** The code blocks of a page that are in `language`. */
export const blocksOf = (page, language = 'ts') =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms)]
    .filter(([, given]) => given === language)
    .map(([, , code]) => code);

/** The first code block after a heading, in the pages of `docs` whose names start with `name`. */
export const exampleOf = (name, heading) => {
  const named = pages.filter((page) => page.startsWith(`docs/${name}`));
  const [, section] = named
    .map((page) => readFileSync(page, 'utf8'))
    .join('')
    .split(`# ${heading}\n`);
  return section.match(/```tsx?\n(.*?)```/s)[1];
};

/** The test's own timers and clock. Code that is given none of them has the real ones. */
export const timers = () => ({ setTimeout, clearTimeout, setInterval, clearInterval, Date });

/** Runs code that may await, with `surroundings` as its globals. Gives its exports, and its end. */
export const runCode = (code, surroundings = {}, modules = {}) => {
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };
  const { outputText } = ts.transpileModule(code, {
    compilerOptions,
    fileName: code.includes('</') ? 'a.tsx' : 'a.ts',
  });
  // Its main entry adds hooks, which Jest refuses in the midst of a test.
  const actual = (name) => jest.requireActual(name.replace('@testing-library/react', '$&/pure'));
  const load = (name) => ({ ...ownModules, ...modules })[name] ?? actual(name);
  const exports = {};
  const contextExtensions = [surroundings, { exports, require: load }];
  const done = compileFunction(`return (async () => {${outputText}\n})()`, [], {
    contextExtensions,
  })();
  return Object.assign(exports, { done });
};

/** The rows of a table of expressions on the RxJS page: theirs and ours. */
export const expressionsUnder = (heading) =>
  readFileSync('docs/from-rxjs.md', 'utf8')
    .split(`## ${heading}\n`)[1]
    .split('\n## ')[0]
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.replaceAll('`', '').trim()),
    );
