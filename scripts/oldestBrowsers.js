// The oldest browsers that can run the library: by MDN's data for its built-ins, and by esbuild's for
// its syntax. `node scripts/oldestBrowsers.js [file…]` prints them, for the source or for those files.
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { root } from './entries.js';
import { fileNames, options } from './sourceProgram.js';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');
const BROWSERS = ['chrome', 'firefox', 'safari'];

/** Where MDN has a global or a member that TypeScript's libraries declare. */
const featureOf = (declaration, name) => {
  const holder = declaration.parent.name?.text;
  const owner = holder?.replace(/^Readonly|Constructor$/, '').replace(/\w+Function$/, 'Function');
  const { builtins } = data.javascript;
  if (!owner) return [name, builtins[name] ?? data.api[name] ?? data.api.Window[name]];
  const inherited = /\d\w*Array$/.test(owner) && builtins.TypedArray[name];
  const members = builtins[owner] ?? data.api[owner];
  return [
    `${owner}.${name}`,
    inherited || (members?.[name] ?? members?.[`${name}_static`] ?? members),
  ];
};

/** The built-ins that the files use as values, each with MDN's entry. */
const builtInsOf = (files, options) => {
  const program = ts.createProgram(files, { ...options, lib: ['lib.esnext.full.d.ts'] });
  const checker = program.getTypeChecker();
  const features = new Map();
  const visit = (node) => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isInterfaceDeclaration(node)) return;
    if (ts.isIdentifier(node)) {
      const symbol = ts.isBindingElement(node.parent)
        ? checker.getTypeAtLocation(node.parent.parent).getProperty(node.text)
        : checker.getSymbolAtLocation(node);
      for (const declaration of symbol?.declarations ?? []) {
        if (!program.isSourceFileDefaultLibrary(declaration.getSourceFile())) continue;
        const [name, entry] = featureOf(declaration, node.text);
        if (entry) features.set(name, entry.__compat.support);
      }
    }
    ts.forEachChild(node, visit);
  };
  for (const file of files) visit(program.getSourceFile(file));
  return features;
};

/** The first version with all of a feature, under its own name and with no flag. */
const sinceOf = (support) => {
  const plain = [support].flat().find((one) => !(one.flags ?? one.prefix ?? one.alternative_name));
  return plain?.version_added ? parseFloat(plain.version_added.replace('≤', '')) : Infinity;
};

/** The first version from `least` on for which esbuild finds no syntax to rewrite. */
const takingSyntax = (browser, least, codes) => {
  const outputFor = (target) => codes.map((code) => transformSync(code, { target }).code).join();
  const untouched = outputFor('esnext');
  const versions = Object.keys(data.browsers[browser].releases).map(Number);
  return versions
    .filter((version) => version >= least)
    .sort((a, b) => a - b)
    .find((version) => {
      try {
        return outputFor(`${browser}${version}`) === untouched;
      } catch {
        return false;
      }
    });
};

const given = process.argv.slice(2);
const features = [...builtInsOf(given.length ? given : fileNames, options)];
const built = ['preactor.module.js', 'preactor.min.js'].map((file) => `${root}dist/${file}`);
const hooks = fileNames
  .filter((file) => file.includes('/frameworks/'))
  .map((file) => file.replace(root, `${root}dist/esm/`).replace(/ts$/, 'js'));
const codes = (given.length ? given : [...built, ...hooks]).map((file) =>
  readFileSync(file, 'utf8'),
);

const oldest = BROWSERS.map((browser) => {
  const versions = features.map(([name, support]) => [name, sinceOf(support[browser])]);
  const least = Math.max(0, ...versions.map(([, version]) => version));
  const version = takingSyntax(browser, least, codes);
  const newest = versions.filter(([, since]) => since === version).map(([name]) => name);
  return [browser, { version, needs: newest.length ? newest.sort() : ['syntax'] }];
});
console.log(JSON.stringify(Object.fromEntries(oldest)));
