// What the debugging page quotes is what TypeScript and the library say.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as p from '../../src/index.js';
import { timelines } from '../../src/testing.js';
import { scratchFolder } from '../support/install.js';
import { tsc } from '../support/node.js';
import { settle } from '../support/uncaught.js';
import { warnings } from '../support/warnings.js';

const folder = scratchFolder();
/** For each row of the table under `heading`, the pieces of code in each cell. */
const rowsUnder = (heading) =>
  readFileSync('docs/debugging.md', 'utf8')
    .split(`## ${heading}\n`)[1]
    .split('\n## ')[0]
    .match(/^\| `.*/gm)
    .map((row) =>
      row.split(' | ').map((cell) => [...cell.matchAll(/`(.*?)`/g)].map(([, code]) => code)),
    );

test('each mistake gets the message beside it', () => {
  const mistakes = rowsUnder('What does this compiler message mean?').flatMap(([written, [said]]) =>
    written.map((code) => [code, said]),
  );
  expect(mistakes.length).toBeGreaterThan(9);
  mkdirSync(`${folder}/node_modules`);
  symlinkSync(resolve('.'), `${folder}/node_modules/preactor`);
  symlinkSync(resolve('node_modules/rxjs'), `${folder}/node_modules/rxjs`);
  const files = mistakes.map(([code], i) => {
    const head = `import { combineLatest, first, flow, map, pairwise, pipe, takeUntil, type Source } from 'preactor';
      import type { Observable } from 'rxjs';
      declare const source: Source<string>, input: HTMLInputElement, show: (value: unknown) => void;`;
    writeFileSync(`${folder}/${i}.mts`, `${head}\n${code};`);
    return `${i}.mts`;
  });
  const errors = tsc(['--module', 'nodenext', '--skipLibCheck', ...files], { cwd: folder }).split(
    /^(?=\S)/m,
  );
  const saidOf = (i) => errors.filter((error) => error.startsWith(`${i}.mts(4,`)).join('');
  expect(mistakes.map(([code], i) => [code, saidOf(i)])).toEqual(
    mistakes.map(([code, said]) => [code, expect.stringContaining(said)]),
  );
});

test('each warning begins as it is quoted', async () => {
  const run = (...chain) => p.pipe(...chain).subscribe(String, String);
  run(
    p.of(1),
    p.filter(async () => true),
    p.switchMap(() => 'text'),
  );
  run(p.create(() => ({ dispose() {} })));
  run(p.create(async () => () => {}));
  p.pipe(p.fromEvent(new EventTarget(), 'keyup'), p.splitLines({ delimiter: ';' })).on(
    'data',
    String,
  );
  const again = (n) =>
    p.flow(
      p.of(n),
      p.mergeMap(() => (n ? again(n - 1) : [])),
    );
  again(200).subscribe();
  timelines({ advance: String }).source('a 9ms b');
  await settle();
  const given = warnings();
  const quoted = rowsUnder('What does this warning mean?').flatMap(([pieces]) => pieces);
  expect(
    quoted.filter((piece) => !given.some((text) => text.startsWith(`preactor: ${piece}`))),
  ).toEqual([]);
  expect(quoted).toHaveLength(given.length);
});
