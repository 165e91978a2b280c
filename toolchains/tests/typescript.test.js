import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { app, outputOf, root, tool } from '../support/app.js';

const cases = `${root}/__tests__/types/cases`;

for (const [version, name] of Object.entries({ 5.4: 'typescript5', 7: 'typescript7' })) {
  test(`TypeScript ${version} compiles the type cases`, () => {
    const folder = `${app}/${name}`;
    mkdirSync(folder);
    for (const file of readdirSync(cases)) {
      const text = readFileSync(`${cases}/${file}`, 'utf8');
      writeFileSync(
        `${folder}/${file}`,
        version === '5.4' ? text.replace(/.*\/\/ from TypeScript 5\.5$/gm, '') : text,
      );
    }
    // Other packages' declarations need not suit this version. Ours are checked on their own below.
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2022',
      module: 'nodenext',
      types: ['node'],
      typeRoots: [`${root}/node_modules/@types`],
      skipLibCheck: true,
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
    const tsc = (...args) =>
      outputOf(process.execPath, [tool(`${name}/bin/tsc`), ...args], { cwd: folder });
    assert.match(tsc('--version'), new RegExp(`^Version ${version}\\.`));
    assert.equal(tsc(), '');

    writeFileSync(
      `${folder}/ours.mts`,
      `export * from 'preactor'; export * as mini from 'preactor/mini'; export * from 'preactor/react'; export * from 'preactor/inspect'; export * from 'preactor/testing';`,
    );
    const ours = {
      compilerOptions: { ...compilerOptions, types: [], skipLibCheck: false },
      files: ['ours.mts'],
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(ours));
    assert.equal(tsc(), '');
  });
}
