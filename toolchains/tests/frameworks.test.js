// The recipe of docs/frameworks.md, with the real Angular.
import * as angular from '@angular/core';
import { transformSync } from 'esbuild';
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { app, outputOf, root } from '../support/app.js';
import { browsers, bundleOf } from '../support/pages.js';

const folder = `${app}/frameworks`;
mkdirSync(folder);

/** Compiles and loads the recipe under `heading`. With it comes the installed library. */
const load = (heading) => {
  const [, section] = readFileSync(`${root}/docs/frameworks.md`, 'utf8').split(`## ${heading}\n`);
  const [, code] = section.match(/```ts\n(.*?)```/s);
  const file = `${folder}/${heading}`;
  writeFileSync(`${file}.ts`, code);
  const options = [
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'preserve',
  ];
  outputOf(process.execPath, [`${root}/node_modules/typescript/bin/tsc`, ...options, `${file}.ts`]);
  writeFileSync(
    `${file}.js`,
    `${transformSync(code, { loader: 'ts' }).code} export * as p from 'preactor';`,
  );
  return import(`${file}.js`);
};

const counting = (p) => {
  const input = p.subject();
  const counts = { listeners: 0 };
  const source = p.create((observer) => {
    counts.listeners++;
    const leave = input.subscribe(observer);
    return () => leave(counts.listeners--);
  });
  return { source, send: input.next, counts };
};

test('Angular', async (t) => {
  const { signalOf, fromSignal, p } = await load('Angular');
  // What an application's root gives, with no platform to render on.
  const application = angular.createEnvironmentInjector(
    [
      { provide: angular.ɵINJECTOR_SCOPE, useValue: 'root' },
      { provide: angular.ɵChangeDetectionScheduler, useValue: { notify: () => {} } },
    ],
    angular.Injector.NULL,
  );
  const runEffects = () => application.get(angular.ɵEffectScheduler).flush();

  await t.test('signalOf follows a source until its injector is destroyed', () => {
    const { source, send, counts } = counting(p);
    const component = angular.createEnvironmentInjector([], application);
    const latest = angular.runInInjectionContext(component, () => signalOf(source, 'none'));
    const first = latest();
    send('a');
    assert.deepEqual([first, latest(), counts.listeners], ['none', 'a', 1]);
    component.destroy();
    assert.equal(counts.listeners, 0);
  });

  await t.test('fromSignal follows its signal and no other, until it is left', () => {
    const [count, other] = [angular.signal(0), angular.signal(0)];
    const source = angular.runInInjectionContext(application, () => fromSignal(count));
    const seen = [];
    const leave = p.flow(source).subscribe((n) => seen.push(n + other()));
    for (const change of [
      () => {},
      () => count.set(1),
      () => other.set(10),
      leave,
      () => count.set(2),
    ]) {
      change();
      runEffects();
    }
    assert.deepEqual(seen, [0, 1]);
  });
});

test("Angular's async pipe follows toObservable in a real template, and leaves it", async (t) => {
  const script = `import(URL.createObjectURL(new Blob([${JSON.stringify(bundleOf('asyncPipe'))}], { type: 'text/javascript' })))
    .then(({ asyncPipe }) => asyncPipe())`;
  const { converted, bare } = await browsers.Chromium(script, 'about:blank', t);
  assert.deepEqual(converted, { shown: ['Ann', 'Bob', 'left'], errors: [] });
  assert.match(bare.errors[0], /unsubscribe is not a function/);
});
