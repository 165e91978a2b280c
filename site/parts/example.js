// A doc comment's example leaves out the imports of our names. On a page it needs them, to run when copied.
import ts from 'typescript';

/** The names that `code` uses and does not declare. */
const freeNamesIn = (code) => {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const [used, declared] = [new Set(), new Set()];
  const visit = (node) => {
    const { parent } = node;
    if (ts.isIdentifier(node)) {
      if (parent.name !== node || ts.isShorthandPropertyAssignment(parent)) used.add(node.text);
      else if (
        ts.isVariableDeclaration(parent) ||
        ts.isImportSpecifier(parent) ||
        ts.isImportClause(parent)
      )
        declared.add(node.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return [...used].filter((name) => !declared.has(name)).sort();
};

const OTHERS = {
  EventEmitter: "import { EventEmitter } from 'node:events';",
  rxjs: "import * as rxjs from 'rxjs';",
};

/** The example of `one`, with its imports. A twin's come from `mini`, and any other's from the root. */
export const runnableExample = (one, exports) => {
  const all = exports.filter(({ kind }) => kind !== 'Types').flatMap(({ imports }) => imports);
  const entry = one.path.includes('/mini/') ? 'preactor/mini' : 'preactor';
  const places = [...one.imports, ...all.filter(({ specifier }) => specifier === entry), ...all];
  const free = freeNamesIn(one.example);
  const bySpecifier = {};
  for (const name of free) {
    const place = places.find((place) => place.name === name);
    if (place) (bySpecifier[place.specifier] ??= []).push(name);
  }
  const lines = one.example.trim().split('\n');
  const isImport = (line) => line.startsWith('import ');
  return [
    ...free.flatMap((name) => (Object.hasOwn(OTHERS, name) ? OTHERS[name] : [])),
    ...Object.entries(bySpecifier).map(
      ([from, names]) => `import { ${names.join(', ')} } from '${from}';`,
    ),
    ...lines.filter(isImport),
    '',
    ...lines.filter((line) => !isImport(line)),
  ].join('\n');
};
