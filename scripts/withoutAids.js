import { readFileSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';
import ts from 'typescript';
import { isAid, NOTE_AIDS, valueAid } from './aids.js';
import { root } from './entries.js';

const descendantsOf = (node) => node.getChildren().flatMap((one) => [one, ...descendantsOf(one)]);

/** Whether `node` does something that the program would miss. Calls are taken to only read. */
const isEffect = (node) =>
  ts.isAwaitExpression(node) ||
  ts.isYieldExpression(node) ||
  ts.isDeleteExpression(node) ||
  [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator) ||
  (ts.isBinaryExpression(node) && ts.isAssignmentExpression(node));

/**
 * The source of `module` as the production build has it. What goes is blanked, so that all the rest
 * keeps its line and column, and the source maps stay true.
 *
 * - A statement that calls an aid goes, and so does a constant that holds a note.
 * - The call of an aid that stands for a value leaves that value.
 * - A rest parameter that only aids read goes.
 * - A `catch` that only checks what was thrown, and throws it on, goes.
 *
 * It throws at any other use of an aid, which could change the program.
 */
export const strip = (module, source = readFileSync(root + module, 'utf8')) => {
  const file = ts.createSourceFile(module, source, ts.ScriptTarget.Latest, true);
  const refuse = (node, why) => {
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    throw Error(`${module}:${line + 1}: ${why}`);
  };
  const isFromAids = ({ moduleSpecifier }) =>
    moduleSpecifier &&
    isAid(posix.join(posix.dirname(module), moduleSpecifier.text.replace(/js$/, 'ts')));
  const namesOf = (node) => {
    const { name, namedBindings: { elements } = {} } = node.importClause ?? {};
    if (name || !elements || elements.some(({ propertyName }) => propertyName)) {
      refuse(node, 'aids can only be imported, each by its own name');
    }
    return elements.map(({ name }) => name.text);
  };
  const aids = file.statements.filter(isFromAids).flatMap(namesOf);
  const notes = [];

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
  const dropping = (call, dropped) => {
    const effect = dropped.flatMap((one) => [one, ...descendantsOf(one)]).find(isEffect);
    if (effect) refuse(effect, `${effect.getText()} would go with ${call.expression.text}`);
  };
  const removeCall = (call) => {
    const { parent, arguments: given, expression } = call;
    const { count, place } = valueAid(expression.text) ?? {};
    if (count && (given.length !== count || given.some(ts.isSpreadElement))) {
      refuse(call, `${expression.text} takes just ${count} arguments`);
    }
    if (ts.isExpressionStatement(parent)) {
      if (count && descendantsOf(call).some(ts.isCallExpression)) {
        refuse(call, `as a statement, ${expression.text} would take the calls in it along`);
      }
      dropping(call, given);
      return replace(parent, ';');
    }
    if (count) {
      dropping(call, given.toSpliced(place, 1));
      return keepOnly(call, given[place]);
    }
    const isAlone = ts.isVariableDeclaration(parent) && parent.parent.declarations.length === 1;
    if (!isAlone || !NOTE_AIDS.includes(expression.text)) {
      refuse(call, `${expression.text} cannot stand for a value: see scripts/aids.js`);
    }
    notes.push(parent.name.text);
    replace(parent.parent.parent, ';');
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
      refuse(node, `${node.text} is an aid, which can only be called`);
    }
    if (ts.isIdentifier(node) && notes.includes(node.text)) {
      refuse(node, `${node.text} is a note, which only aids may read`);
    }
    ts.forEachChild(node, visit);
    if (ts.isArrowFunction(node)) removeIdleRest(node);
  };
  visit(file);
  // So that the build stays whole where it is imported by path, with no export condition.
  return text.replace("'#emitter'", "'#emitter-production'");
};

/** The esbuild plugin that makes the production build. */
export const withoutAids = {
  name: 'without-aids',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: strip(relative(root, path).replaceAll(sep, '/')),
      loader: 'ts',
    })),
};
