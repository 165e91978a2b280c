import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Keeps imports going one way: the files of a layer may not import from those above it. */
const layer = (files, above) => ({
  files,
  ignores: ['src/facade/nodeEmitter.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns: [...above, 'node:*'] }] },
});
const entryPoints = ['**/index.js', '**/fluent.js', '**/legacy.js', '**/core.js'];
const tools = ['**/inspector/*', '**/panel/*', '**/timelines/*'];
const facade = ['**/facade/*', ...tools, ...entryPoints];
const parts = ['**/operators/*', '**/reducers/*', '**/sources/*', '**/sinks/*'];
const mechanisms = [
  'batching',
  'combining',
  'demand',
  'events',
  'feeding',
  'inputs',
  'state',
  'text',
  'time',
  'work',
];
const aboveWatching = [...mechanisms.map((folder) => `**/${folder}/*`), ...parts, ...facade];
const aboveRuntime = ['**/watching/*', ...aboveWatching];

export default defineConfig(
  { ignores: ['dist', 'coverage', 'toolchains/app', 'examples/playground/inspect.js'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' },
  },
  layer(['src/aids/**'], ['**/checks/*', '**/protocol/*', '**/runtime/*', ...aboveRuntime]),
  layer(['src/checks/**'], ['**/protocol/*', '**/runtime/*', ...aboveRuntime]),
  layer(['src/protocol/**'], ['**/runtime/*', ...aboveRuntime]),
  layer(['src/runtime/**'], aboveRuntime),
  layer(['src/watching/**'], aboveWatching),
  layer([`src/{${mechanisms}}/**`], [...parts, ...facade]),
  layer(['operators/**', 'reducers/**', 'src/{sources,sinks,hooks}/**'], facade),
  layer(['src/facade/**'], [...tools, ...entryPoints]),
  layer(['src/{inspector,panel,timelines}/**'], ['**/facade/*', ...entryPoints]),
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  // Type tests name things only to look at their types.
  { files: ['__tests__/types/**'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  { files: ['**/*.{cjs,cts}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['examples/playground/**', '__tests__/browser/**'],
    languageOptions: {
      globals: { preactor: 'readonly', preactorInspect: 'readonly', playground: 'readonly' },
    },
  },
  {
    // What the page around a size scenario would provide.
    files: ['bench/size/scenarios/**'],
    languageOptions: {
      globals: Object.fromEntries(
        ['el', 'input', 'search', 'show', 'use', 'f', 'g', 'xs'].map((name) => [name, false]),
      ),
    },
  },
);
