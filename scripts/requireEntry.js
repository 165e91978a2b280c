import { posix } from 'node:path';
import { write } from './write.js';

const inBrackets = (items) => (items.length ? `<${items.join(', ')}>` : '');

const pathFrom = (file, target) => posix.relative(posix.dirname(file), `dist/cjs/${target}.cjs`);

const writeCode = (module) => {
  const file = `dist/require/${module}`;
  const pathTo = (target) => pathFrom(file, target);
  write(
    `${file}.cjs`,
    `'use strict';
const named = require('${pathTo(module)}');
module.exports = Object.assign(named.default, named);
// Tells Node the names that an ES module may import.
0 && (module.exports = require('${pathTo(module)}'));
`,
  );
};

const writeTypes = (module, types) => {
  const file = `dist/require/${module}`;
  const pathTo = (target) => pathFrom(file, target);
  // `export =` takes one thing, so types go in a namespace of its name. Only aliases written out
  // in full leave that namespace without a value of its own, which would clash with the constant.
  const aliases = types.map(({ name, parameters }) => {
    const declared = inBrackets(parameters.map((parameter) => parameter.getText()));
    const passed = inBrackets(parameters.map((parameter) => parameter.name.text));
    return `  type ${name}${declared} = named.${name}${passed};\n`;
  });
  const namespace = `import type { Name } from '${pathTo('src/core')}';
declare namespace thing {
${aliases.join('')}}
`;
  write(
    `${file}.d.cts`,
    `import named = require('${pathTo(module)}');
declare const thing: typeof named.default & typeof named;
${types.length ? namespace : ''}export = thing;
`,
  );
};

/** Writes the CommonJS entries that are a module's default export, with the named ones on it. */
export const writeRequireEntries = (module, types) => {
  writeCode(module);
  writeCode(`production/${module}`);
  writeTypes(module, types);
};
