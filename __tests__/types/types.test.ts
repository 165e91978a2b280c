import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { tsc } from '../support/node.js';

test('the cases compile, or fail to, as they are marked', () => {
  const cases = readdirSync(`${__dirname}/cases`).map((file) => `${__dirname}/cases/${file}`);
  expect(cases.length).toBeGreaterThan(0);
  expect(tsc(['--module', 'nodenext', '--types', 'node', ...cases])).toBe('');
});

test('no declaration says any', () => {
  const saysAny = (node) =>
    node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, saysAny);
  const files = readdirSync('dist/esm', { recursive: true }).filter((file) =>
    file.endsWith('.d.ts'),
  );
  const parse = (file) =>
    ts.createSourceFile(file, readFileSync(`dist/esm/${file}`, 'utf8'), ts.ScriptTarget.Latest);
  expect(files.length).toBeGreaterThan(0);
  expect(files.filter((file) => saysAny(parse(file)))).toEqual([]);
});
