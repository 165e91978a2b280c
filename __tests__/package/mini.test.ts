import { evaluate } from '../support/node.js';

const HEAVY =
  /asSource|\/read\.|cursor|observableSource|iterableSource|items\.|listenerFor|runtime\/pipe|fedPipeline|graph|facade|demand/;

const heavyIn = (specifier, conditions) =>
  evaluate(`
    const { bundle } = await import('./scripts/bundleSize.js');
    const { modules } = bundle("export * from '${specifier}'", ${JSON.stringify(conditions)}, { external: ['vue', 'preact'] });
    console.log(JSON.stringify(Object.keys(modules).filter((path) => modules[path])));`).filter(
    (path) => HEAVY.test(path),
  );

describe.each([[['production']], [[]]])('with the conditions %j', (conditions) => {
  test.each(['preactor/mini', 'preactor/preact', 'preactor/vue'])(
    'all of %s has no stream reader, emitter or graph',
    (specifier) => {
      expect(heavyIn(specifier, conditions)).toEqual([]);
    },
  );

  test('the root has each of them', () => {
    const paths = heavyIn('preactor', conditions);
    for (const part of HEAVY.source.split('|')) expect(paths.join()).toMatch(RegExp(part));
  });
});
