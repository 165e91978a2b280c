import ts from 'typescript';
import { root } from './entries.js';

const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);

/** The compiler's settings for the source, and its files. */
export const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);

/** The compiler's view of `files`, set up to write their declarations. */
export const createProgram = (files) =>
  ts.createProgram(files, {
    ...options,
    noEmit: false,
    emitDeclarationOnly: true,
    declarationMap: true,
  });

/** What `module` exports, each as its name and the symbol that it stands for. */
export const exportsOf = (program, module) => {
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(module)))
    .map((symbol) => [
      symbol.name,
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    ]);
};
