// Each guard of the build and of the layout, failing.
import { mkdirSync, writeFileSync } from 'node:fs';
import { scratchFolder } from '../support/install.js';
import { evaluate } from '../support/node.js';

const folder = scratchFolder();
const printing = (expression) => `console.log(JSON.stringify(${expression}));`;

describe('a private name', () => {
  const cases = {
    'is a public one': [
      'export const send = 1;',
      'interface Inner { send: number } interface Options { inner: Inner } export const f = (o: Options): unknown => o;',
      'interface F { (options: { send: 1 }): void } export const f = (() => {}) as F;',
    ],
    'is looked up by a string': [
      "const WORDS = { send: 'sent', end: 'ended' }; export const f = (kind: 'send' | 'end'): string => WORDS[kind];",
      "export const f = (o: object): boolean => 'send' in o;",
      "export const f = (o: object): unknown => Reflect.get(o, 'send');",
      "const o = { 'send': 1 }; export const f = (): unknown => o;",
    ],
    "is the platform's": [
      "export const f = (socket: WebSocket): void => socket.send('');",
      'export const f = ({ send }: WebSocket): unknown => send;',
    ],
    'is a key among strings': [
      'const o: Record<string, 1> = { send: 1 }; export const f = (key: string): 1 => o[key];',
    ],
    'is on an unknown object': ['export const f = (o: unknown): unknown => Object(o).send;'],
    '': [
      "interface Own { send: 1 } export interface Source { '@@preactor': Own } export const f = (s: Source): 1 => s['@@preactor'].send;",
    ],
  };
  const rows = Object.entries(cases).flatMap(([why, codes]) => codes.map((code) => [code, why]));
  let found;
  beforeAll(() => {
    mkdirSync(`${folder}/names`);
    const files = rows.map(([code], i) => {
      writeFileSync(`${folder}/names/${i}.ts`, code);
      return `${folder}/names/${i}.ts`;
    });
    found = evaluate(`
      import { misusedNames } from './scripts/misusedNames.js';
      import { createProgram } from './scripts/sourceProgram.js';
      const files = ${JSON.stringify(files)};
      ${printing("misusedNames(createProgram(files), files, { send: 's' })")}`);
  });

  test.each(rows.map((row, i) => [...row, i]))('in %j %s', (_, why, i) => {
    const own = found.filter((line) => line.includes(`/${i}.ts:1: `));
    expect(own.map((line) => line.split('name send ')[1])).toEqual(why ? [why] : []);
  });
});

test.each([
  ['const ok = need(a);', 'need cannot stand for a value'],
  ['f(need(a, b));', 'need cannot stand for a value'],
  ["f(named('name', a, 1));", 'named takes just 2 arguments'],
  ['f(named(...a, b));', 'named takes just 2 arguments'],
  ["named('name', start());", 'would take the calls in it along'],
  ['need(count++);', 'count++ would go with need'],
  ['f(named((a = 1), b));', 'a = 1 would go with named'],
  ['a.forEach(need);', 'need is an aid, which can only be called'],
  ['const f = (need) => need(1);', 'need is an aid, which can only be called'],
  ['const made = stackHere(); f(made);', 'made is a note'],
  ["import * as all from './aids/hub.js';", 'each by its own name'],
  ["import { hub as other } from './aids/hub.js';", 'each by its own name'],
  ["export { hub } from './aids/hub.js';", 'each by its own name'],
])('the misused aid in %j fails the build', (code, message) => {
  const source = `import { named, need, stackHere } from './aids/any.js';\n${code}`;
  expect(() =>
    evaluate(
      `(await import('./scripts/withoutAids.js')).strip('src/a.ts', ${JSON.stringify(source)})`,
    ),
  ).toThrow(new RegExp(`^Error: src/a.ts:2: .*${message.replaceAll('+', '\\+')}`, 'm'));
});

test('ESLint refuses an import that goes up the layout table, and no other', () => {
  const imports = [
    ['src/engines/inputs/a.ts', "import '../work/items.js';", true],
    ['src/engines/demand/a.ts', "export * from '../work/items.js';", true],
    ['src/engines/time/a.ts', "export type { Store } from '../state/types.js';", true],
    ['src/sources/a.ts', "void import('../frameworks/handover.js');", true],
    ['operators/a.ts', "export type A = import('../src/index.js').Name;", true],
    ['src/unlisted/a.ts', '', true],
    ['src/engines/work/a.ts', "import '../inputs/read.js';", false],
    ['src/devtools/panel/a.ts', "import '../inspector/site.js';", false],
  ];
  const refused = evaluate(`
    const eslint = new (await import('eslint')).ESLint();
    const refused = [];
    for (const [filePath, code] of ${JSON.stringify(imports)}) {
      const [{ messages }] = await eslint.lintText(code, { filePath });
      refused.push(messages.some(({ ruleId }) => ruleId === 'layout/imports-go-down'));
    }
    ${printing('refused')}`);
  expect(refused).toEqual(imports.map((row) => row[2]));
});
