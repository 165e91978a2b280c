import { dirname, join, relative, sep } from 'node:path';
import { root } from './entries.js';
import { layers } from './layers.js';

const folderOf = (file) => relative(root, dirname(file)).replaceAll(sep, '/');
const rowOf = (folder) => layers.findIndex((row) => row.includes(folder));

/** The ESLint rule that keeps imports going down the layers. */
export const layoutRule = {
  meta: { type: 'problem', schema: [] },
  create: (context) => {
    const own = folderOf(context.filename);
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const other = folderOf(join(dirname(context.filename), source.value));
      if (rowOf(other) < rowOf(own)) {
        context.report({
          node: source,
          message: `${own} may not import ${other}, which is not below it`,
        });
      }
    };
    return {
      Program: (node) => {
        if (rowOf(own) < 0) context.report({ node, message: `${own} is not in scripts/layers.js` });
      },
      'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration':
        check,
    };
  },
};
