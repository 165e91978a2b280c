// Real servers, with Node's `fetch`. Real browsers and dev servers are tried in `toolchains`.
import { originalPositionFor, AnyMap } from '@jridgewell/trace-mapping';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { compileFunction } from 'node:vm';
import * as p from '../../src/index.js';
import { inspect } from '../../src/inspect.js';
import { lookupIn } from '../../src/devtools/inspector/mappings.js';

test('the decoder agrees with trace-mapping, on plain, minified and index maps', () => {
  const [plain, minified] = [false, true].map((minify) => {
    const options = { loader: 'ts', sourcemap: true, sourcefile: `${minify}.ts`, minify };
    return JSON.parse(
      transformSync(readFileSync('src/kernel/runtime/pipe.ts', 'utf8'), options).map,
    );
  });
  const unsorted = { version: 3, names: [], sources: ['a.ts'], mappings: 'KAAA,HAAE,O;;AACA' };
  const sections = [
    { offset: { line: 1, column: 0 }, map: plain },
    { offset: { line: 150, column: 9 }, map: minified },
  ];
  let found = 0;
  for (const map of [
    plain,
    { ...minified, sourceRoot: 'lib' },
    unsorted,
    { version: 3, sections },
  ]) {
    const [ours, theirs] = [lookupIn(map), new AnyMap(map)];
    const agree = (line, column) => {
      const original = originalPositionFor(theirs, { line: line + 1, column });
      const expected =
        original.source === null
          ? undefined
          : [original.source, original.line - 1, original.column];
      expect(ours(line, column)).toEqual(expected);
      found += !!expected;
    };
    const lines = fc.oneof(fc.nat(2), fc.nat(160), fc.constant(150));
    fc.assert(fc.property(lines, fc.oneof(fc.nat(40), fc.nat(2000)), agree), {
      seed: 1,
      numRuns: 500,
    });
  }
  expect(found).toBeGreaterThan(700);
});

test('a line is decoded once, however many sites it has', () => {
  const lookup = lookupIn({ sources: ['a.ts'], mappings: 'AAAA' + ',CAAC'.repeat(999) });
  const matchAll = jest.spyOn(String.prototype, 'matchAll');
  const columns = Array.from({ length: 150 }, (_, site) => lookup(0, site * 6)[2]);
  const decodings = matchAll.mock.calls.length;
  matchAll.mockRestore();
  expect([decodings, columns]).toEqual([1, columns.map((_, site) => site * 6)]);
});

describe('with sourceMaps', () => {
  const WRITTEN =
    'type Unused = 1;\n\nconst input = p.subject();\n\n\nconst leave = p.flow(input).subscribe();';
  const { code, map } = transformSync(WRITTEN, {
    loader: 'ts',
    sourcemap: true,
    sourcefile: '../src/my é.ts',
  });
  const linked = (link) => `${code}//# sourceMappingURL=${link}\n`;
  let server, origin, asked, routes, inspector;

  beforeEach(async () => {
    asked = [];
    server = createServer(({ url }, response) => {
      asked.push(url);
      const route = routes[url];
      if (typeof route === 'function') route(response);
      else response.writeHead(route ? 200 : 404).end(route);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    globalThis.location = new URL((origin = `http://127.0.0.1:${server.address().port}`));
  });
  afterEach(() => {
    inspector.stop();
    delete globalThis.location;
    server.close().closeAllConnections();
  });

  /** Runs the script as if the page had loaded it. */
  const run = () => compileFunction(code, ['p'], { filename: `${origin}/out/app.js?t=1` })(p);
  const lines = () =>
    inspector
      .runs()
      .flatMap((run) => [run.stages[0], run])
      .slice(0, 2)
      .map(({ site }) => site.replace(origin, '').replace(/:\d+$/, ''));
  const SERVED = ['/out/app.js:1', '/out/app.js:2'];
  const start = async (script, more = {}, options = { sourceMaps: true }) => {
    routes = { '/out/app.js?t=1': script, ...more };
    inspector = inspect(options);
    run();
    expect(lines()).toEqual(SERVED);
    await Promise.race([
      inspector.runs()[0]['@@preactor/place'].correction,
      sleep(5000, 0, { ref: false }),
    ]);
  };

  test.each([
    ['linked', 'app.js.map', ['/out/app.js.map']],
    [
      'inline',
      `data:application/json;charset=utf-8;base64,${Buffer.from(map).toString('base64')}`,
      [],
    ],
  ])(
    'a map that is %s corrects open and later runs, and is asked for once',
    async (_, link, more) => {
      await start(linked(link), { '/out/app.js.map': map });
      expect(lines()).toEqual(['/src/my é.ts:3', '/src/my é.ts:6']);
      run();
      expect(inspector.report().match(/^flow at .*my é.ts:6:/gm)).toHaveLength(2);
      expect(asked).toEqual(['/out/app.js?t=1', ...more]);
    },
  );

  const headed = (name, script) => (response) =>
    response.writeHead(200, { [name]: '/map' }).end(script);
  test.each([
    ['the SourceMap header, which wins', headed('SourceMap', linked('/none'))],
    ['the older X-SourceMap header', headed('X-SourceMap', code)],
    ['an indented comment', `${code}  \t//# sourceMappingURL=/map\r\n`],
    ['a comment after code', `${code.trim()}//# sourceMappingURL=/map`],
    ['a block comment', `${code}/*# sourceMappingURL=/map */\n`],
    ['a comment before a string like one', `${linked('/map')}f("//# sourceMappingURL=/none");\n`],
  ])('a map that is named by %s is read', async (_, script) => {
    await start(script, { '/map': map });
    expect(lines()).toEqual(['/src/my é.ts:3', '/src/my é.ts:6']);
  });

  test.each(['webpack://app/./src/a.ts', 'turbopack:///[project]/src/a.ts'])(
    '%s is a path in the project',
    async (source) => {
      await start(linked('/map'), {
        '/map': JSON.stringify({ ...JSON.parse(map), sources: [source] }),
      });
      expect(lines()).toEqual(['src/a.ts:3', 'src/a.ts:6']);
    },
  );

  const endless = (response) => {
    const write = () => response.write(' '.repeat(2 ** 20), () => response.destroyed || write());
    write();
  };
  test.each([
    ['the script is gone', undefined],
    ['it has no map', code],
    ['the map is missing', linked('/none')],
    ['the map is no JSON', linked('/map'), '<html>'],
    ['the map is malformed', linked('/map'), '{ "sources": ["a"], "mappings": "!;!" }'],
    ['the map has nothing for it', linked('/map'), '{ "sources": [], "mappings": "" }'],
    ['the map never ends', linked('/map'), endless],
  ])('sites stay, in silence, if %s', async (_, script, answer = undefined) => {
    await start(script, { '/map': answer });
    expect(lines()).toEqual(SERVED);
  });

  test('another origin is asked for no map, and for no script', async () => {
    await start(linked(`${origin.replace('127.0.0.1', 'localhost')}/map`), { '/map': map });
    inspector.stop();
    globalThis.location = new URL('http://127.0.0.1:1');
    await start(linked('/map'), { '/map': map });
    expect([lines(), asked]).toEqual([SERVED, ['/out/app.js?t=1']]);
  });

  test('stop ends a download', async () => {
    inspector = inspect({ sourceMaps: true });
    const response = await new Promise(
      (resolve) => ((routes = { '/out/app.js?t=1': resolve }), run()),
    );
    inspector.stop();
    await once(response, 'close');
    expect(response.writableEnded).toBe(false);
  });

  test('nothing is asked without the option, or outside a browser', async () => {
    await start(code, {}, {});
    inspector.stop();
    delete globalThis.location;
    await start(code);
    await sleep(50);
    expect(asked).toEqual([]);
  });
});
