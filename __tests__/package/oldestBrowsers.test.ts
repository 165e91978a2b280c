import { readFileSync, writeFileSync } from 'node:fs';
import { scratchFolder } from '../support/install.js';
import { outputOf } from '../support/node.js';

const folder = scratchFolder();
const versionsFor = (...files) => {
  const oldest = JSON.parse(outputOf(process.execPath, ['scripts/oldestBrowsers.js', ...files]));
  return Object.values(oldest).map(({ version }) => version);
};

test.each(['README.md', 'docs/imports.md'])(
  'the build needs no newer browser than %s says',
  (page) => {
    const [chrome, firefox, safari] = versionsFor();
    expect(readFileSync(page, 'utf8').replaceAll('\n', ' ')).toContain(
      `Chrome ${chrome}, Firefox ${firefox} and Safari ${safari}`,
    );
  },
);

test.each([
  ['a method', '[1].toSorted();', [110, 115, 16]],
  ['a method of a typed array', 'new Uint8Array().toReversed();', [110, 115, 16]],
  ['a static method', 'const { withResolvers } = Promise;', [119, 121, 17.4]],
  ['a global', 'structuredClone(1);', [98, 94, 15.4]],
  ['syntax', 'class Some { static { } }', [91, 93, 16.4]],
])('the check sees %s that is newer', (_, code, versions) => {
  writeFileSync(`${folder}/sample.ts`, `export {}; ${code}`);
  expect(versionsFor(`${folder}/sample.ts`)).toEqual(versions);
});
