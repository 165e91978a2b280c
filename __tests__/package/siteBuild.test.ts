// The site's build, in a copy of the project to which each test does one thing.
import {
  appendFileSync,
  cpSync,
  existsSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { scratchFolder } from '../support/install.js';
import { exec, outputOf } from '../support/node.js';

const cwd = scratchFolder();
const files = outputOf('git', ['ls-files', '--cached', '--others', '--exclude-standard'])
  .split('\n')
  .filter((file) => existsSync(file) && !/^(__tests__|toolchains)/.test(file));

jest.setTimeout(300_000);

beforeAll(() => {
  outputOf(process.execPath, ['site/install.js']);
  for (const path of ['dist', 'site/package.json', 'examples/playground'])
    cpSync(path, `${cwd}/${path}`, { recursive: true });
  // These tests install nothing, so any file will do for the tarball.
  writeFileSync(
    `${cwd}/site/preactor-${JSON.parse(readFileSync('package.json', 'utf8')).version}.tgz`,
    '',
  );
  for (const path of ['node_modules', 'site/node_modules'])
    symlinkSync(resolve(path), `${cwd}/${path}`);
});
beforeEach(() => files.forEach((file) => cpSync(file, `${cwd}/${file}`)));

const build = () => exec(process.execPath, ['site/build.js'], { cwd });
const faultsOfBuild = () => {
  const { status, stderr } = build();
  expect([status, existsSync(`${cwd}/site/dist`)]).toEqual([1, false]);
  return stderr;
};

// One build for all of these, since they are found only once the whole site is built.
test('fails on a dead link or anchor, a picture from another host, and an export with no page', () => {
  appendFileSync(`${cwd}/dist/esm/src/core.js`, '\nexport const stowaway = 1;\n');
  appendFileSync(
    `${cwd}/docs/state.md`,
    '\n[a](gone.md) [b](guide.md#gone) [c](#lost) ![d](https://example.com/d.png)\n',
  );
  const faults = faultsOfBuild();
  cpSync('dist/esm/src/core.js', `${cwd}/dist/esm/src/core.js`);
  expect(faults).toContain('stowaway of preactor/core has no page');
  const dead = faults.match(/docs\/state.html has a dead link: .*/g);
  expect(dead.map((fault) => fault.replace(/.*[ /]/, ''))).toEqual([
    'gone.html',
    'guide.html#gone',
    '#lost',
    'd.png',
  ]);
});

test.each([
  ['-a-(b-|', 'a - inside a group'],
  ['-<a-|', 'with no partner'],
])('fails on the timeline %s', (marks, cause) => {
  appendFileSync(`${cwd}/docs/state.md`, `\n\`\`\`text\ninput  -a-|\nfirst  ${marks}\n\`\`\`\n`);
  expect(faultsOfBuild()).toMatch(
    RegExp(`state.md has a timeline that cannot be drawn: .*${cause}`),
  );
});

test('gives a new export a page, with no further step, and fails on one with no doc comment', () => {
  const addExport = (comment) => {
    writeFileSync(
      `${cwd}/operators/twice.ts`,
      `${comment}\nexport const twice = (n: number): number => 2 * n;\nexport default twice;\n`,
    );
    appendFileSync(
      `${cwd}/operators/index.ts`,
      comment ? '' : "export { twice } from './twice.js';\n",
    );
  };
  addExport('');
  expect(faultsOfBuild()).toContain('twice can have no page');

  addExport('/**\n * Doubles.\n *\n * @example\n * twice(1);\n */');
  outputOf(process.execPath, ['scripts/build.js'], { cwd });
  expect(build().status).toBe(0);
  expect(readFileSync(`${cwd}/site/dist/reference/twice.html`, 'utf8')).toContain(
    '<p>Doubles.</p>',
  );
});
