import { readFileSync } from 'node:fs';
import ts from 'typescript';

/**
 * Removes each statement that calls a check from a `shapes.ts`, and shortens the messages. A `catch`
 * that only checks what was thrown, and throws it on, goes too.
 */
const strip = (path) => {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const checks = file.statements
    .filter((node) => node.moduleSpecifier?.text.endsWith('/shapes.js'))
    .flatMap((node) => node.importClause.namedBindings.elements.map(({ name }) => name.text));

  let { text } = file;
  // Padded to the same length, so that the other positions stay true.
  const replace = (node, code) => {
    const start = node.getStart();
    text = text.slice(0, start) + code.padEnd(node.end - start) + text.slice(node.end);
  };
  const isOnlyCheck = ({ block, variableDeclaration }) => {
    const [check, rethrow, ...rest] = block.statements.map((statement) => statement.getText());
    const isCheck = checks.includes(check?.split('(')[0]);
    return isCheck && rethrow === `throw ${variableDeclaration.getText()};` && !rest.length;
  };
  const visit = (node) => {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isCatchClause(node) && !node.parent.finallyBlock && isOnlyCheck(node)) {
      replace(node.parent.getFirstToken(), '');
      return replace(node, '');
    }
    // Its third argument is only for the message.
    if (ts.isCallExpression(node) && node.expression.getText() === 'needCount') {
      replace(node.arguments[2], "''");
    }
    if (ts.isIdentifier(node) && checks.includes(node.text)) {
      const call = node.parent;
      if (node.text === 'explained') replace(call, call.arguments[0].getText());
      else if (ts.isExpressionStatement(call.parent)) replace(call.parent, ';');
      else throw Error(`${path}: a call of ${node.text} must be a statement of its own`);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  // So that the build stays whole where it is imported by path, with no export condition.
  return text.replace("'#emitter'", "'#emitter-production'");
};

/** The esbuild plugin that makes the production build. */
export const withoutShapeChecks = {
  name: 'without-shape-checks',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: strip(path), loader: 'ts' })),
};
