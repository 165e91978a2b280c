import { basename, posix, relative } from 'node:path';
import ts from 'typescript';
import { exportsOf, options } from './sourceProgram.js';
import { write } from './write.js';

/** Writes declarations, and the map by which "go to definition" leads to `module`. */
const writeWithMap = (path, text, map, module) => {
  const file = basename(path);
  const sources = [posix.relative(posix.dirname(path), module)];
  write(path, `${text}//# sourceMappingURL=${file}.map\n`);
  write(`${path}.map`, JSON.stringify({ ...map, file, sources }));
};

const RELATIVE_IMPORT = /(['"])(\.\.?\/[^'"]+)\.js(?=['"])/g;

/**
 * Writes the declarations of `modules` for both formats, and of all that those import. Both builds
 * share them.
 */
export const writeDeclarations = (program, modules) => {
  const emitted = new Map();
  const { diagnostics } = program.emit(undefined, (file, text) =>
    emitted.set(relative('.', file), text),
  );
  if (diagnostics.length) {
    throw Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }

  const needed = new Set(modules);
  for (const module of needed) {
    const name = module.replace(/\.ts$/, '');
    const map = JSON.parse(emitted.get(`${name}.d.ts.map`));
    const own = emitted.get(`${name}.d.ts`).replace(/\/\/# sourceMappingURL=.*/, '');
    // A user's declarations can name a type only through a subpath that is in their program.
    const core = posix.relative(posix.dirname(module), 'src/core.js');
    const text = /^(stream)?types$/i.test(basename(name)) ? `${own}import '${core}';\n` : own;
    writeWithMap(`dist/esm/${name}.d.ts`, text, map, module);
    writeWithMap(`dist/cjs/${name}.d.cts`, text.replace(RELATIVE_IMPORT, '$1$2.cjs'), map, module);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) {
        needed.add(posix.join(posix.dirname(module), fileName.replace(/js$/, 'ts')));
      }
    }
  }
};

/** The types which `module` exports, each with its type parameters. */
export const typeExportsOf = (program, module) =>
  exportsOf(program, module).flatMap(([name, { declarations }]) => {
    const type = declarations.find(
      (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
    );
    return type ? [{ name, parameters: type.typeParameters ?? [] }] : [];
  });
