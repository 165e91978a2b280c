// The stacks of other engines. The real ones are tried in `toolchains`.
import * as p from '../../src/index.js';
import { inspect } from '../../src/inspect.js';

afterEach(() => jest.restoreAllMocks());

/** The sites of a source and of its run, if each stack has our frames, and then `frames`. */
const sitesWith = (ownFrames, ...frames) => {
  jest.spyOn(globalThis, 'Error').mockImplementation(() => ({
    stack: [...Array(ownFrames).fill('own@file:///own.js:1:1'), ...frames].join('\n'),
  }));
  const inspector = inspect();
  p.flow(p.create(() => {})).subscribe();
  const [{ site, stages }] = inspector.runs();
  inspector.stop();
  jest.restoreAllMocks();
  return [stages[0].site, site];
};

test.each([
  ['    at go (/my app (2)/a.js:1:2)', '/my app (2)/a.js:1:2'],
  ['    at /my app (2)/a.js:1:2', '/my app (2)/a.js:1:2'],
  ['    at async file:///app/a.js:1:2', '/app/a.js:1:2'],
  ['    at file:///my%20%C3%A9/a%23.js:1:2', '/my é/a#.js:1:2'],
  ['    at file:///C:/my%20app/a.js:1:2', 'C:/my app/a.js:1:2'],
  ['    at http://localhost/my%20%C3%A9.js:1:2', 'http://localhost/my é.js:1:2'],
  ['    at http://localhost/100%.js:1:2', 'http://localhost/100%.js:1:2'],
  ['    at /as%20it%20is/a.cjs:1:2', '/as%20it%20is/a.cjs:1:2'],
  ['    at new Box (C:\\app\\a.js:1:2)', 'C:\\app\\a.js:1:2'],
  ['    at http://localhost:5173/@fs/a.ts?t=17:1:2', 'http://localhost:5173/@fs/a.ts:1:2'],
  ['go/<@http://localhost:5173/@fs/a.ts:1:2', 'http://localhost:5173/@fs/a.ts:1:2'],
])('reads %s', (frame, site) => {
  const platform = ['forEach@[native code]', '    at once (node:events:1:1)'];
  expect(sitesWith(5, ...platform, frame)[1]).toBe(site);
});

test('counts no frame for a call in last place, where the engine keeps none', () => {
  expect(sitesWith(4, '@a.js:1:2', '@b.js:3:4')).toEqual(['a.js:1:2', 'b.js:3:4']);
});

test('gives no site where there are no stacks, and leaves their limit alone', () => {
  const { stackTraceLimit } = Error;
  expect(sitesWith(0)).toEqual([undefined, undefined]);
  const inspector = inspect();
  p.of();
  inspector.stop();
  expect(Error.stackTraceLimit).toBe(stackTraceLimit);
});
