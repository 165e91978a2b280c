// What a developer meets in the installed package: its docs, its hovers and its source maps.
import {
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { entries, installPacked, scratchFolder } from '../support/install.js';
import { evaluate, exec, outputOf } from '../support/node.js';

const folder = scratchFolder();
const cwd = `${folder}/app`;
const installed = `${cwd}/node_modules/preactor`;
const read = (file) => readFileSync(file, 'utf8');
let tarball;
beforeAll(() => {
  tarball = installPacked(folder);
  for (const peer of ['react', 'preact', 'vue'])
    symlinkSync(`${process.cwd()}/node_modules/${peer}`, `${cwd}/node_modules/${peer}`);
}, 300_000);

test('the tarball is under 950 kB and 4,000 files, with one set of declarations', () => {
  const files = outputOf('tar', ['-tf', tarball]).trim().split('\n');
  expect(statSync(tarball).size).toBeLessThan(950_000);
  expect(files.length).toBeLessThanOrEqual(4000);
  expect(files.filter((file) => /production.*\.d\.c?ts/.test(file))).toEqual([]);
});

test('every link in its README and docs, and every map, leads to a file of the package', () => {
  const files = readdirSync(installed, { recursive: true }).map((file) => join(installed, file));
  const targetsOf = (file) => {
    if (file.endsWith('.map')) return JSON.parse(read(file)).sources;
    if (file.endsWith('.md'))
      return [...read(file).matchAll(/\]\(([\w./-]+)[#)]/g)].map(([, target]) => target);
    return /\/dist\/(esm|cjs)\/.*\.c?[jt]s$/.test(file)
      ? [read(file).match(/sourceMappingURL=(.*)/)?.[1] ?? 'no map']
      : [];
  };
  const targets = files.flatMap((file) =>
    targetsOf(file).map((target) => join(dirname(file), target)),
  );
  expect(targets).toContain(`${installed}/docs/guide.md`);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test.each([
  ['import', []],
  ['require', []],
  ['import', ['--conditions=production']],
  ['require', ['--conditions=production']],
])('through %s %j, a stack names our TypeScript, at the right place', (how, flags) => {
  const names = '{ flow, map, of }';
  const file = how === 'import' ? 'stack.mjs' : 'stack.cjs';
  writeFileSync(
    `${cwd}/${file}`,
    `${how === 'import' ? `import ${names} from 'preactor'` : `const ${names} = require('preactor')`};
    flow(of(1), map(() => console.log(Error().stack))).subscribe();`,
  );
  const { stdout } = exec(process.execPath, ['--enable-source-maps', ...flags, file], { cwd });
  const [, path, line, column] = stdout.match(/([^ (]*map\.ts):(\d+):(\d+)/);
  const code = read(path).split('\n')[line - 1];
  expect(code.slice(column - 1)).toMatch(/^f\(value\)/);
  expect(stdout).not.toContain('/dist/');
});

test('one inspector sees the ESM and the CommonJS copy, and they warn once between them', () => {
  const [names, warnings] = evaluate(
    `import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const [esm, cjs, warnings] = [await import('preactor'), require('preactor'), []];
    console.warn = (text) => warnings.push(text);
    const inspectors = [require('preactor/inspect').inspect(), (await import('preactor/inspect')).inspect()];
    esm.pipe(cjs.flow(esm.store(1), esm.throttle(1, { odd: 1 })), cjs.throttle(1, { odd: 1 })).subscribe();
    const shown = ({ parent, site, stages }) => [parent ?? 0, site.replace(/.*:(\\d+):\\d+/, '$1'), ...stages.map(({ name }) => name)].join();
    console.log(JSON.stringify([inspectors.map(({ runs }) => runs().map(shown)), warnings]));`,
    { cwd },
  );
  expect(names).toEqual(Array(2).fill(['0,6,flow,throttle', '1,6,store,throttle']));
  expect(warnings).toHaveLength(1);
});

describe('in an editor', () => {
  /** A language service over one file, with `text` in it. */
  const serviceFor = (text, name = 'hover.mts') => {
    const file = `${cwd}/${name}`;
    writeFileSync(file, text);
    const options = {
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      strict: true,
    };
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => options,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) =>
        existsSync(path) ? ts.ScriptSnapshot.fromString(read(path)) : undefined,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    const hoverAt = (position) => {
      const {
        displayParts,
        documentation,
        tags = [],
      } = service.getQuickInfoAtPosition(file, position);
      const [signature, words] = [displayParts, documentation].map(ts.displayPartsToString);
      return { signature, words, hasExample: tags.some(({ name }) => name === 'example') };
    };
    return { service, file, hoverAt };
  };
  const exported = () =>
    evaluate(
      `const all = [];
      for (const specifier of ${JSON.stringify(entries.map(({ specifier }) => specifier))})
        for (const name in await import(specifier)) if (name !== 'default') all.push([specifier, name]);
      console.log(JSON.stringify(all));`,
      { cwd },
    );

  test.each(['hover.mts', 'hover.cts'])(
    'every export has words and an example in %s, and so has each of its overloads',
    (name) => {
      const all = exported();
      const text = all
        .map(([specifier, name], i) => `import { ${name} as x${i} } from '${specifier}'; x${i};\n`)
        .join('');
      const { service, file, hoverAt } = serviceFor(text, name);
      const checker = service.getProgram().getTypeChecker();
      const uses = service
        .getProgram()
        .getSourceFile(file)
        .statements.filter(ts.isExpressionStatement);
      const lacking = all.filter((_, i) => {
        const { words, hasExample } = hoverAt(uses[i].getStart());
        // An overload with a comment of its own would show that in the place of the export's.
        const signatures = checker.getTypeAtLocation(uses[i].expression).getCallSignatures();
        const isHidden = signatures.some(
          (one) => one.getDocumentationComment(checker).length && !one.getJsDocTags().length,
        );
        return !words || !hasExample || isHidden;
      });
      expect([all.length > 200, lacking]).toEqual([true, []]);
    },
  );

  test.each([
    ['debounce(1)', 'ms: number, unref?: boolean'],
    ['debounce(1, p.array)', 'ms: number, reducer'],
    ['accumulateInterval(1, true, p.sum)', 'ms: number, unref: boolean'],
    ['accumulate(1, true)', 'n: number, repeat?: boolean'],
    ['filter(Boolean)', 'predicate'],
    ["fromEvent(window, 'resize')", 'name'],
    ['pipe(p.of(1), p.first)', 'source'],
    ['flow(p.of(1), ...([] as p.Passthrough[]))', 'source'],
    ['toPromise(p.of(1), p.array)', 'reducer'],
    ['derive(p.store(1), String)', 'input'],
  ])('the call %s shows its parameters, its words and its example', (call, parameters) => {
    const head = `import * as p from 'preactor'; p.`;
    const { signature, words, hasExample } = serviceFor(head + call).hoverAt(head.length);
    expect([signature, words.length > 40, hasExample]).toEqual([
      expect.stringContaining(parameters),
      true,
      true,
    ]);
  });

  test('a definition is mapped to its line in our TypeScript', () => {
    const head = `import * as p from 'preactor'; p.`;
    const { service, file } = serviceFor(`${head}debounce`);
    const [{ fileName, textSpan }] = service.getDefinitionAtPosition(file, head.length);
    const mapped = service
      .getSourceMapper()
      .tryGetSourcePosition({ fileName, pos: textSpan.start });
    expect([mapped.fileName, read(mapped.fileName).slice(mapped.pos, mapped.pos + 10)]).toEqual([
      `${installed}/operators/debounce.ts`,
      'debounce =',
    ]);
  });
});
