import { basename, posix, relative } from 'node:path';
import ts from 'typescript';
import { write } from './write.js';

/** Writes declarations, and the map by which "go to definition" leads to `module`. */
const writeWithMap = (path, text, map, module) => {
  const file = basename(path);
  const sources = [posix.relative(posix.dirname(path), module)];
  write(path, `${text}//# sourceMappingURL=${file}.map\n`);
  write(`${path}.map`, JSON.stringify({ ...map, file, sources }));
};

/**
 * Writes the declarations of `modules` for both formats. Returns a function that lists the types
 * which a module exports, each with its type parameters.
 */
export const writeDeclarations = (modules) => {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram(modules, {
    ...options,
    noEmit: false,
    emitDeclarationOnly: true,
    declarationMap: true,
  });

  const emitted = new Map();
  const { diagnostics } = program.emit(undefined, (file, text) =>
    emitted.set(relative('.', file), text),
  );
  for (const module of modules) {
    const name = module.replace(/\.ts$/, '');
    const map = JSON.parse(emitted.get(`${name}.d.ts.map`));
    const own = emitted.get(`${name}.d.ts`).replace(/\/\/# sourceMappingURL=.*/, '');
    // A user's declarations can name a type only through a subpath that is in their program.
    const text = /^(stream)?types$/i.test(basename(name)) ? `${own}import '../core.js';\n` : own;
    const forRequire = text.replace(/(['"]\.\.?\/[^'"]+)\.js(?=['"])/g, '$1.cjs');
    for (const folder of ['', 'production/']) {
      writeWithMap(`dist/esm/${folder}${name}.d.ts`, text, map, module);
      writeWithMap(`dist/cjs/${folder}${name}.d.cts`, forRequire, map, module);
    }
  }
  if (diagnostics.length) {
    throw Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }

  const checker = program.getTypeChecker();
  return (module) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(module)))
      .flatMap((symbol) => {
        const target =
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        const type = target.declarations.find(
          (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
        );
        return type ? [{ name: symbol.name, parameters: type.typeParameters ?? [] }] : [];
      });
};
