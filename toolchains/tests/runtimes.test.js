import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { expectedOf, outputOf, tool, writeProgram } from '../support/app.js';
import { launchChromium, launchFirefox } from '../support/browsers.js';
import { runInWebKit } from '../support/webkit.js';

const runtimes = {
  'this Node': [process.execPath],
  'Node 22': [tool('node22/bin/node')],
  'Node 24': [tool('node24/bin/node')],
  Bun: [tool('.bin/bun'), 'run', '--no-install'],
  Deno: [tool('.bin/deno'), 'run', '--cached-only'],
};

for (const [name, [command, ...args]] of Object.entries(runtimes)) {
  for (const build of ['default', 'production']) {
    test(`${name} runs the ${build} build`, () => {
      const { entry } = writeProgram({ style: 'mixed' });
      const flags = build === 'production' ? ['--conditions=production'] : [];
      assert.deepEqual(
        JSON.parse(outputOf(command, [...args, ...flags, entry])),
        expectedOf(build),
      );
    });
  }
}

const bundled = (entry, conditions) =>
  buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'esm',
    conditions,
    write: false,
  }).outputFiles[0].text;

test('workerd runs it, with no Node compatibility', () => {
  const { folder, entry } = writeProgram({ ending: 'export default { test: main };' });
  writeFileSync(`${folder}/worker.js`, bundled(entry, ['workerd', 'worker', 'production']));
  writeFileSync(
    `${folder}/config.capnp`,
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-01-01",
    ))]);`,
  );
  const output = outputOf(tool('.bin/workerd'), ['test', `${folder}/config.capnp`]);
  assert.deepEqual(JSON.parse(output), expectedOf('production'));
});

for (const [name, launch] of Object.entries({ Chromium: launchChromium, Firefox: launchFirefox })) {
  test(`${name} runs it`, { timeout: 180_000 }, async (t) => {
    const browser = await launch();
    t.after(() => browser.close());
    const page = await browser.newPage();
    const printed = new Promise((resolve, reject) =>
      page.on('console', resolve).on('pageerror', reject),
    );
    await page.addScriptTag({ content: bundled(writeProgram().entry, ['production']) });
    assert.deepEqual(JSON.parse((await printed).text()), expectedOf('production'));
  });
}

test('WebKit runs it', { timeout: 180_000 }, async () => {
  const { entry } = writeProgram({ ending: 'main().catch((error) => done(String(error)));' });
  const printed = await runInWebKit(
    `console.log = done; (() => { 'use strict'; ${bundled(entry, ['production'])} })();`,
  );
  assert.deepEqual(JSON.parse(printed), expectedOf('production'));
});
