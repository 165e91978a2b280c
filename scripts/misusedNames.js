// The build shortens a private name wherever it is a property. That would break a use of the same
// name by the platform, by a user, or through a string, so the build fails at any of those.
import { relative } from 'node:path';
import ts from 'typescript';
import { exportsOf } from './sourceProgram.js';

/** The functions whose second argument is a key. */
const TAKING_KEYS = /^(Reflect\.\w+|Object\.(hasOwn|defineProperty|getOwnPropertyDescriptor))$/;

const isOurs = (declaration) => !declaration.getSourceFile().isDeclarationFile;

const isKey = (node) => {
  const { parent } = node;
  return (
    (ts.isElementAccessExpression(parent) && parent.argumentExpression === node) ||
    ts.isComputedPropertyName(parent) ||
    (ts.isStringLiteral(node) && (parent.name === node || parent.propertyName === node)) ||
    (parent.operatorToken?.kind === ts.SyntaxKind.InKeyword && parent.left === node) ||
    (parent.arguments?.[1] === node && TAKING_KEYS.test(parent.expression.getText()))
  );
};

const partsOf = (type) => (type.isUnionOrIntersection() ? type.types.flatMap(partsOf) : [type]);

/** The type of which the identifier `node` names a property, if it names one. */
const holderOf = (checker, node) => {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    return checker.getTypeAtLocation(parent.expression);
  }
  if ((parent.propertyName ?? parent.name) !== node) return;
  if (ts.isObjectBindingPattern(parent.parent)) return checker.getTypeAtLocation(parent.parent);
  if (ts.isObjectLiteralExpression(parent.parent)) return checker.getContextualType(parent.parent);
};

/** Calls `see` with the name of each member that the public exports lead to. */
const walkPublic = (program, modules, see) => {
  const checker = program.getTypeChecker();
  const seen = new Set();
  const visitSymbol = (symbol) => {
    for (const declaration of symbol?.declarations?.filter(isOurs) ?? []) visit(declaration);
  };
  const visit = (node) => {
    if (seen.has(node) || ts.isBlock(node)) return;
    seen.add(node);
    // All that is under such a key is private.
    if (node.name?.text?.startsWith('@@preactor')) return;
    if (ts.isTypeElement(node) || ts.isClassElement(node)) see(node.name?.text, node);
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const symbol = checker.getSymbolAtLocation(node.typeName ?? node.expression);
      visitSymbol(symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    }
    // Of a value, only the types that are written on it can be seen.
    if (ts.isAsExpression(node) || (ts.isVariableDeclaration(node) && node.type)) visit(node.type);
    else ts.forEachChild(node, (child) => void (child === node.body || visit(child)));
  };
  for (const [name, symbol] of modules.flatMap((module) => exportsOf(program, module))) {
    see(name, symbol.declarations[0]);
    visitSymbol(symbol);
  }
};

/** Each use in `program` that forbids shortening one of `names`, as a line of text. */
export const misusedNames = (program, publicModules, names) => {
  const checker = program.getTypeChecker();
  const found = new Set();
  const note = (name, node, why) => {
    if (!Object.hasOwn(names, name)) return;
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    found.add(`${relative('.', file.fileName)}:${line + 1}: the private name ${name} ${why}`);
  };

  const checkKey = (node) => {
    const type = checker.getTypeAtLocation(node);
    const keys = ts.isStringLiteral(node)
      ? [node.text]
      : partsOf(checker.getBaseConstraintOfType(type) ?? type).map(({ value }) => value);
    for (const key of keys) note(key, node, 'is looked up by a string');
  };
  const checkProperty = (node) => {
    const holder = holderOf(checker, node);
    for (const type of holder ? partsOf(checker.getApparentType(holder)) : []) {
      const declarations = type.getProperty(node.text)?.declarations;
      if (declarations?.some((one) => !isOurs(one))) note(node.text, node, "is the platform's");
      else if (declarations || names[node.text].startsWith('$')) continue;
      else if (type.getStringIndexType()) note(node.text, node, 'is a key among strings');
      else if (type.flags & ts.TypeFlags.Any) note(node.text, node, 'is on an unknown object');
    }
  };
  const visit = (node) => {
    if (isKey(node)) checkKey(node);
    else if (ts.isIdentifier(node) && Object.hasOwn(names, node.text)) checkProperty(node);
    ts.forEachChild(node, visit);
  };

  for (const file of program.getSourceFiles().filter(isOurs)) ts.forEachChild(file, visit);
  walkPublic(program, publicModules, (name, node) => note(name, node, 'is a public one'));
  return [...found];
};
