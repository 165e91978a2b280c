// The examples in the doc comments. `// logs a, b` says what is logged, and `// → a` what a line gives.
import { EventEmitter } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as rxjs from 'rxjs';
import * as root from '../../src/index.js';
import * as inspecting from '../../src/inspect.js';
import * as legacy from '../../src/legacy.js';
import * as mini from '../../src/mini.js';
import * as testing from '../../src/testing.js';
import * as transducers from '../../src/transducers.js';
import * as vueHooks from '../../src/vue.js';
import { runCode, sourceFiles, timers } from '../support/examples.js';
import { scratchFolder } from '../support/install.js';
import { tsc } from '../support/node.js';

const folder = scratchFolder();
const examples = sourceFiles.flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(/@example\n(.*?) \*\//gs)].map(([, code]) => [
    file,
    code.replace(/^ \* ?/gm, ''),
  ]),
);
const library = { ...root, ...inspecting, ...testing };
delete library.default;
const isTwin = (file) => file.startsWith('src/mini/');

test('each compiles', () => {
  mkdirSync(`${folder}/node_modules`);
  symlinkSync(resolve('.'), `${folder}/node_modules/preactor`);
  for (const name of ['@jest', '@sinonjs', '@types', 'preact', 'react', 'rxjs', 'vue'])
    symlinkSync(resolve('node_modules', name), `${folder}/node_modules/${name}`);
  const files = examples.map(([file, code], i) => {
    const own = [...code.matchAll(/^import \{(.*)\}/gm)].flatMap(([, names]) =>
      names.match(/\w+/g),
    );
    const imports = Object.entries({
      [isTwin(file) ? 'preactor/mini' : 'preactor']: Object.keys(isTwin(file) ? mini : root),
      'preactor/inspect': ['inspect', 'showInspector'],
      'preactor/react': ['useHandler', 'useSource', 'useStore'],
      'preactor/testing': ['timelines'],
      'node:events': ['EventEmitter'],
      react: ['useEffect'],
    }).map(
      ([module, names]) =>
        `import { ${names.filter((name) => !['default', ...own].includes(name))} } from '${module}';`,
    );
    const path = `${i}-${file.replace(/\W/g, '-')}.mts`;
    writeFileSync(
      `${folder}/${path}`,
      [...imports, "import * as rxjs from 'rxjs';", code].join('\n'),
    );
    return path;
  });
  const options = ['--module', 'nodenext', '--types', 'node', '--skipLibCheck'];
  expect(tsc([...options, `${__dirname}/surroundings.d.ts`, ...files], { cwd: folder })).toBe('');
});

const showsResult = ([, code]) => /\/\/ (logs|→) /.test(code);

test('each shows its result, unless it needs a page or a component', () => {
  const others = examples.filter((example) => !showsResult(example)).map(([file]) => file);
  expect(others.filter((file) => !/frameworks|panel|fromObserver/.test(file))).toEqual([]);
});

afterEach(() => jest.useRealTimers());

test.each(examples.filter(showsResult))('that of %s gives its result', async (file, code) => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick', 'setImmediate'] });
  const logged = [];
  const logs = [...code.matchAll(/\/\/ logs (.*?)( \(.*\))?$/gm)].map(([, values]) => values);
  const checked = code.replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
  const console = { log: (value) => logged.push(value) };
  // Its fake timers are those of this test.
  const sinon = { install: () => ({ tickAsync: jest.advanceTimersByTimeAsync, uninstall() {} }) };
  const modules = {
    '@sinonjs/fake-timers': sinon,
    'preactor/vue': vueHooks,
    'preactor/legacy': legacy,
    'preactor/transducers': transducers,
  };
  const { done } = runCode(
    checked,
    {
      ...library,
      ...(isTwin(file) && mini),
      ...timers(),
      console,
      EventEmitter,
      rxjs,
      expect,
      jest,
    },
    modules,
  );

  let isDone = false;
  const outcome = done.finally(() => (isDone = true));
  // An example of `timelines` moves the clock itself.
  for (let second = 0; !file.includes('timelines') && (!isDone || second < 10); second++) {
    await jest.advanceTimersByTimeAsync(1000);
    await Promise.race([outcome, new Promise(setImmediate)]);
  }
  await outcome;
  expect(logged).toEqual(runCode(`export const all = [${logs}];`).all);
});
