import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import * as root from '../../src/index.js';
import { evaluate } from './node.js';

/** The first code block after a heading of a page in `docs`. */
export const exampleOf = (page, heading) => {
  const [, section] = readFileSync(`docs/${page}.md`, 'utf8').split(`# ${heading}\n`);
  return section.match(/```tsx?\n(.*?)```/s)[1];
};

/** Runs code that may await, with `surroundings` as its globals. Gives its exports, and its end. */
export const runCode = (code, surroundings = {}, modules = {}) => {
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };
  const { outputText } = ts.transpileModule(code, {
    compilerOptions,
    fileName: code.includes('</') ? 'a.tsx' : 'a.ts',
  });
  const load = (name) => ({ preactor: root, ...modules })[name] ?? jest.requireActual(name);
  const exports = {};
  const contextExtensions = [surroundings, { exports, require: load }];
  const done = compileFunction(`return (async () => {${outputText}\n})()`, [], {
    contextExtensions,
  })();
  return Object.assign(exports, { done });
};

/** Runs code as a module of its own, against the built package, and then gives `expression`. */
export const evaluateExample = (code, expression) => {
  const compilerOptions = { module: 'esnext', target: 'es2022' };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  return evaluate(`${outputText}; console.log(JSON.stringify(${expression}));`);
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
