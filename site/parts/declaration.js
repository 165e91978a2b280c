// The signature of an export, with the private types that a reader needs for it.
import ts from 'typescript';

/** `flow` and its kin have an overload for each number of operators. */
const MOST_OVERLOADS = 6;
const LONGEST_TYPE = 30;

const FLAGS =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const textOf = (node) => node.getText().replace(/^export /, '');

/** The declarations of our own types that `nodes` name. */
const typesNamedIn = (checker, nodes) => {
  const found = new Set();
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node)) {
      const symbol = checker.getSymbolAtLocation(node.typeName);
      const { declarations = [] } =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      for (const one of declarations)
        if (!ts.isTypeParameterDeclaration(one) && !one.getSourceFile().isDeclarationFile)
          found.add(one);
    }
    ts.forEachChild(node, visit);
  };
  nodes.filter(Boolean).forEach(visit);
  return [...found];
};

const signaturesOf = (checker, name, node) => {
  if (!ts.isVariableDeclaration(node) && !ts.isFunctionDeclaration(node))
    return [[textOf(node)], [node]];
  const type = checker.getTypeAtLocation(node);
  const all = type.getCallSignatures();
  if (!all.length)
    return [[`const ${name}: ${checker.typeToString(type, undefined, FLAGS)};`], [node.type]];
  const shown = all.length > MOST_OVERLOADS ? all.slice(0, 3) : all;
  const lines = shown.map(
    (one) => `function ${name}${checker.signatureToString(one, undefined, FLAGS)};`,
  );
  if (shown !== all) lines.push(`// …and ${all.length - shown.length} more overloads.`);
  return [
    lines,
    shown.flatMap(({ declaration }) => [
      ...declaration.parameters.map(({ type }) => type),
      declaration.type,
    ]),
  ];
};

export const declarationOf = (checker, name, node, publicTypes) => {
  const [lines, parts] = signaturesOf(checker, name, node);
  const types = typesNamedIn(checker, parts).filter((type) => type !== node);
  const isPublic = (type) => publicTypes.has(type.name.text);
  const helpers = types
    .filter((type) => !isPublic(type))
    .map(textOf)
    // A conditional type only steers the inference, and tells a reader nothing.
    .filter((text) => text.split('\n').length <= LONGEST_TYPE && !/extends[^{]*\s\?\s/.test(text));
  return {
    signature: [lines.join('\n'), ...helpers].join('\n\n'),
    types: [...new Set(types.filter(isPublic).map((type) => type.name.text))].filter(
      (type) => type !== name,
    ),
  };
};
