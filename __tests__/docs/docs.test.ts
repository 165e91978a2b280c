import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as root from '../../src/index.js';
import { expressionsUnder, pages } from '../support/examples.js';
import { scratchFolder } from '../support/install.js';
import { evaluate, tsc } from '../support/node.js';

const read = (page) => readFileSync(page, 'utf8');
const folder = scratchFolder();

test('every TypeScript example compiles', () => {
  mkdirSync(`${folder}/node_modules`);
  writeFileSync(`${folder}/package.json`, '{ "type": "module" }');
  symlinkSync(resolve('.'), `${folder}/node_modules/preactor`);
  for (const name of [
    '@types',
    '@jest',
    '@testing-library',
    'lit',
    'preact',
    'react',
    'rxjs',
    'solid-js',
    'svelte',
    'vue',
  ])
    symlinkSync(resolve('node_modules', name), `${folder}/node_modules/${name}`);
  const files = pages.flatMap((page) =>
    [...read(page).matchAll(/```ts(x?)\n(.*?)```/gs)].flatMap(([, x, code], i) => {
      // Angular is installed in `toolchains`, which compiles this one.
      if (code.includes('@angular/')) return [];
      const ownName = code.match(/^\/\/ (\w+\.ts)\n/)?.[1];
      const file = ownName ?? `${page.replace(/\W/g, '-')}-${i + 1}.${x ? 'tsx' : 'mts'}`;
      writeFileSync(`${folder}/${file}`, code);
      return file;
    }),
  );
  expect(files.length).toBeGreaterThan(20);
  const names = Object.keys(root).filter((name) => name !== 'default');
  const expressions = ['Short expressions', 'Sharing']
    .flatMap(expressionsUnder)
    .map(([theirs, ours]) =>
      /NEVER|ignoreElements/.test(theirs) ? `${ours} satisfies Source<never>` : ours,
    );
  files.push('expressions.mts');
  writeFileSync(
    `${folder}/expressions.mts`,
    `import { ${names}, type Source } from 'preactor';
    declare const [source, other]: Source<string>[], error: Error, inner: (x: string) => Source<string>;
    declare const note: (what?: unknown) => void;
    declare const [add, remove]: ((listener: (value: unknown) => void) => void)[];
    export const all = [${expressions}];`,
  );
  expect(
    tsc(
      [
        '--module',
        'nodenext',
        '--types',
        'node',
        '--jsx',
        'react-jsx',
        '--skipLibCheck',
        `${__dirname}/surroundings.d.ts`,
        ...files,
      ],
      {
        cwd: folder,
      },
    ),
  ).toBe('');
});

test('the reference covers every export', () => {
  const reference = [
    'pipelines',
    'operators',
    'sources-and-sinks',
    'state',
    'transducers',
    'facade',
  ]
    .map((page) => read(`docs/${page}.md`))
    .join();
  const isCovered = (name) => new RegExp(`\`(new )?${name}[(\`]`).test(reference);
  expect(Object.keys(root).filter((name) => !isCovered(name))).toEqual(['default']);
});

test('every link leads somewhere', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)|<a id="(.*)">/gm)].map(
      ([, title, id]) =>
        id ??
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]+)(?:#([\w-]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = join(dirname(page), file);
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README and the guide stay short', () => {
  expect(read('docs/guide.md').match(/\S+/g).length).toBeLessThanOrEqual(1700);
  expect(read('README.md').split('\n').length).toBeLessThanOrEqual(110);
});

// This is mended by: npm run size -- --write
test('every program and subpath has its size limit', () => {
  const required = evaluate(
    `console.log(JSON.stringify((await import('./bench/size/limits.js')).required))`,
  );
  expect(required.map(({ name }) => name)).toContain('preactor/operators/map');
  expect(JSON.parse(read('.size-limit.json'))).toEqual(
    required.map((check) => ({ ...check, limit: expect.stringMatching(/^\d+ B$/) })),
  );
});
