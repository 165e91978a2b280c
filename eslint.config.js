import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layoutRule } from './scripts/layoutRule.js';

export default defineConfig(
  {
    ignores: [
      '**/dist',
      'coverage',
      'toolchains/app',
      'site/pages',
      'site/.vitepress/{cache,.temp}',
      'examples/playground/inspect.js',
    ],
  },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['{src,operators,reducers}/**/*.ts'],
    plugins: { layout: { rules: { 'imports-go-down': layoutRule } } },
    rules: {
      'layout/imports-go-down': 'error',
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
    },
  },
  { files: ['src/facade/nodeEmitter.ts'], rules: { 'no-restricted-imports': 'off' } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  {
    files: ['__tests__/**', 'toolchains/program/leaks.js'],
    languageOptions: { globals: globals.jest },
  },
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
    // RxJS 9's operators are symbols, so a line of a chain begins with a bracket.
    rules: { 'no-unexpected-multiline': 'off' },
    languageOptions: {
      globals: Object.fromEntries(
        ['el', 'input', 'search', 'show', 'use', 'f', 'g', 'xs', 'Observable'].map((name) => [
          name,
          false,
        ]),
      ),
    },
  },
);
