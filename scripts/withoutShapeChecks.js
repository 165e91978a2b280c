import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** Removes each statement that calls a function of `checks/shapes.ts`. */
const strip = (path) => {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const checks = file.statements
    .filter((node) => node.moduleSpecifier?.text.endsWith('/shapes.js'))
    .flatMap((node) => node.importClause.namedBindings.elements.map(({ name }) => name.text));

  let { text } = file;
  const visit = (node) => {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isIdentifier(node) && checks.includes(node.text)) {
      const statement = node.parent.parent;
      if (!ts.isExpressionStatement(statement)) {
        throw Error(`${path}: a call of ${node.text} must be a statement of its own`);
      }
      // An empty statement of the same length, so that the other positions stay true.
      const start = statement.getStart();
      text = text.slice(0, start) + ';'.padEnd(statement.end - start) + text.slice(statement.end);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return text;
};

/** The esbuild plugin that makes the production build. */
export const withoutShapeChecks = {
  name: 'without-shape-checks',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: strip(path), loader: 'ts' })),
};
