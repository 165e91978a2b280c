import { basename, relative } from 'node:path';
import ts from 'typescript';
import { write } from './write.js';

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
  });

  const { diagnostics } = program.emit(undefined, (file, emitted) => {
    const name = relative('.', file).replace(/\.d\.ts$/, '');
    // A user's declarations can name a type only through a subpath that is in their program.
    const text = basename(name) === 'types' ? `import '../core.js';\n${emitted}` : emitted;
    const forRequire = text.replace(/(['"]\.\.?\/[^'"]+)\.js(?=['"])/g, '$1.cjs');
    for (const folder of ['', 'production/']) {
      write(`dist/esm/${folder}${name}.d.ts`, text);
      write(`dist/cjs/${folder}${name}.d.cts`, forRequire);
    }
  });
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
