// What a visitor takes from the site: the tarball, and the code on each export's page.
import { buildSync } from 'esbuild';
import _ from 'lodash';
import { execFile } from 'node:child_process';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import * as rx from 'rxjs';
import ts from 'typescript';
import { describeInChromium, useDemoServer } from '../support/browser.js';
import { blocksOf } from '../support/examples.js';
import { scratchFolder } from '../support/install.js';
import { tsc } from '../support/node.js';

const run = promisify(execFile);
const REFERENCE = 'site/pages/reference';

describeInChromium('what a visitor copies from the site', (newPage) => {
  const address = useDemoServer();
  const project = scratchFolder();
  const pages = () =>
    readdirSync(REFERENCE, { recursive: true }).filter((file) =>
      /^(?!types|index).*\.md$/.test(file),
    );
  const bundled = (contents) =>
    buildSync({
      stdin: { contents, loader: 'ts', resolveDir: project },
      bundle: true,
      write: false,
    }).outputFiles[0].text;

  test("its command installs the tarball, and the README's example runs on that", async () => {
    const page = await newPage();
    await page.goto(`${address()}README.html#install`, { waitUntil: 'networkidle' });
    const command = await page.textContent('#install-command code');
    const [, file] = command.match(RegExp(`^npm install ${address()}(preactor-[\\d.]+\\.tgz)$`));
    expect(statSync(`site/dist/${file}`).size).toBeLessThan(950_000);

    writeFileSync(`${project}/package.json`, '{ "private": true, "type": "module" }');
    const [npm, ...args] = command.split(' ');
    await run(npm, args, {
      cwd: project,
      env: { ...process.env, npm_config_audit: 'false', npm_config_noproxy: '127.0.0.1' },
    });

    await page.route('**/search?q=*', (route) =>
      route.fulfill({ json: route.request().url().split('=')[1] }),
    );
    await page.setContent('<input id="input"><output></output>');
    await page.addScriptTag({
      content: bundled(
        `${blocksOf('README.md')[0]} function show(text) { document.querySelector('output').value = text; }`,
      ),
    });
    await page.fill('input', 'a b');
    await page.locator('output', { hasText: 'a%20b' }).waitFor();
  }, 120_000);

  test("each export's example and import compile, and the example runs", async () => {
    mkdirSync(`${project}/node_modules/@types`, { recursive: true });
    for (const name of [
      '@sinonjs',
      '@types/node',
      '@types/react',
      'preact',
      'react',
      'rxjs',
      'vue',
    ])
      symlinkSync(resolve('node_modules', name), `${project}/node_modules/${name}`);
    const examples = pages().map((file) => {
      const [code, imports] = blocksOf(`${REFERENCE}/${file}`);
      const name = file.replace(/\W/g, '-');
      writeFileSync(`${project}/${name}.ts`, code);
      writeFileSync(`${project}/${name}-import.ts`, imports);
      return { name, code };
    });
    expect(examples.length).toBeGreaterThan(130);
    const files = examples.flatMap(({ name }) => [`${name}.ts`, `${name}-import.ts`]);
    expect(
      tsc(['--module', 'nodenext', '--types', 'node', '--skipLibCheck', ...files], {
        cwd: project,
      }),
    ).toBe('');

    const [inPage, inNode] = _.partition(examples, ({ code }) =>
      /document\.|showInspector/.test(code),
    );
    for (const { code } of inPage) {
      const page = await newPage();
      await page.addScriptTag({ content: bundled(code) });
      await page.waitForTimeout(200);
    }
    // Each has its own process, which an example that listens for good would keep alive.
    for (const some of _.chunk(inNode, 4))
      await Promise.all(
        some.map(({ name, code }) => {
          const program = ts.transpile(code, { target: 'es2022', module: 'esnext' });
          writeFileSync(
            `${project}/${name}.js`,
            `${program}\nsetTimeout(process.exit, 1500).unref();`,
          );
          return run(process.execPath, [`${name}.js`], { cwd: project });
        }),
      );
  }, 300_000);

  test("each export's page links to its rules", () => {
    const lacksLink = (file) =>
      !readFileSync(`${REFERENCE}/${file}`, 'utf8').includes('[Its rules]');
    expect(pages().filter(lacksLink)).toEqual([]);
  });

  test('each name that a page gives for RxJS or lodash is one of theirs', () => {
    const mentions = pages().flatMap((file) => [
      ...readFileSync(`${REFERENCE}/${file}`, 'utf8').matchAll(/\[In (\w+)\]\S+ `(\w+)[`(]/g),
    ]);
    expect(mentions.length).toBeGreaterThan(70);
    expect(
      mentions
        .filter(([, library, name]) => !(name in { RxJS: rx, lodash: _ }[library]))
        .map(String),
    ).toEqual([]);
  });
});
