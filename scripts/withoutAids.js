import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** The modules that only help a developer. */
const AIDS = /\/(shapes|aids|aids\/\w+)\.js$/;

const descendantsOf = (node) => node.getChildren().flatMap((one) => [one, ...descendantsOf(one)]);

/**
 * The source of a module as the production build has it. What goes is blanked, so that all the rest
 * keeps its line and column, and the source maps stay true.
 *
 * - A statement that calls an aid goes, and so does a variable that holds a call with no argument.
 * - Any other call of an aid leaves its last argument; `explained` leaves its first.
 * - A rest parameter that only aids read goes.
 * - A `catch` that only checks what was thrown, and throws it on, goes.
 */
export const strip = (path, source = readFileSync(path, 'utf8')) => {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const aids = file.statements
    .filter((node) => ts.isImportDeclaration(node) && AIDS.test(node.moduleSpecifier.text))
    .flatMap((node) => node.importClause.namedBindings.elements.map(({ name }) => name.text));

  let text = source;
  const blank = (start, end, code = '') => {
    const spaces = text.slice(start + code.length, end).replace(/[^\n]/g, ' ');
    text = text.slice(0, start) + code + spaces + text.slice(end);
  };
  const replace = (node, code) => blank(node.getStart(), node.end, code);
  const isGone = (node) => text[node.getStart()] === ' ';

  const keepOnly = (call, kept) => {
    const opening = call.arguments.pos - 1;
    blank(call.getStart(), kept.getStart());
    blank(kept.end, call.end);
    // A minifier would keep them around a function, as a hint to compile it early.
    const isOnNewLine = source.slice(opening, kept.getStart()).includes('\n');
    if (!ts.isArrowFunction(kept) || isOnNewLine || ts.isAsExpression(call.parent)) {
      blank(opening, opening + 1, '(');
      blank(call.end - 1, call.end, ')');
    }
    visit(kept);
  };
  const removeCall = (call) => {
    const { parent, arguments: given } = call;
    if (ts.isExpressionStatement(parent)) return replace(parent, ';');
    if (given.length) return keepOnly(call, given.at(isCallOf(call, ['explained']) ? 0 : -1));
    if (ts.isVariableDeclaration(parent)) return replace(parent.parent.parent, ';');
    throw Error(`${path}: nothing can stand for ${call.getText()}`);
  };
  const isCallOf = (node, names) =>
    ts.isCallExpression(node) && names.includes(node.expression.getText());
  const isOnlyCheck = ({ block, variableDeclaration }) => {
    const [check, rethrow, ...rest] = block.statements.map((statement) => statement.getText());
    const isCheck = aids.includes(check?.split('(')[0]);
    return isCheck && rethrow === `throw ${variableDeclaration.getText()};` && !rest.length;
  };
  const removeIdleRest = (f) => {
    const rest = f.parameters.at(-1);
    if (!rest?.dotDotDotToken) return;
    const uses = descendantsOf(f.body).filter((node) => node.text === rest.name.text);
    if (uses.length && uses.every(isGone)) replace(rest);
  };

  const visit = (node) => {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isCatchClause(node) && !node.parent.finallyBlock && isOnlyCheck(node)) {
      replace(node.parent.getFirstToken());
      return replace(node);
    }
    if (isCallOf(node, aids)) return removeCall(node);
    // Its third argument is only for the message.
    if (isCallOf(node, ['needCount'])) replace(node.arguments[2], "''");
    if (ts.isIdentifier(node) && aids.includes(node.text)) {
      throw Error(`${path}: ${node.text} is an aid, which can only be called`);
    }
    ts.forEachChild(node, visit);
    if (ts.isArrowFunction(node)) removeIdleRest(node);
  };
  visit(file);
  // So that the build stays whole where it is imported by path, with no export condition.
  return text.replace("'#emitter'", "'#emitter-production'");
};

/** Whether a module serves the default build alone. */
export const isDefaultOnly = (path) =>
  AIDS.test(path.replace(/\.ts$/, '.js')) ||
  /\/(inspector|panel)\/(?!inspect\.|blindInspector\.|showInspector\.)/.test(path);

/** The esbuild plugin that makes the production build. */
export const withoutAids = {
  name: 'without-aids',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: strip(path), loader: 'ts' })),
};
