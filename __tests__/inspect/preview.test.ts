import { preview } from '../../src/engines/text/preview.js';

const cycle = {};
cycle.self = cycle;
const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();
class Point {
  x = 1;
}

test.each([
  ['"a\\nb"', 'a\nb'],
  [`"${'a'.repeat(79)}…`, 'a'.repeat(1e7)],
  ['10n', 10n],
  ['-0', -0],
  ['undefined', undefined],
  ['Symbol(s)', Symbol('s')],
  ['function parseInt', parseInt],
  ['{self: {self: {…}}}', cycle],
  ['[[[…]]]', [[[1]]]],
  ['[unreadable]', [revoked]],
  ['[undefined, undefined, undefined, undefined, undefined, …]', Array(2 ** 32 - 1)],
  ['Uint8Array', new Uint8Array(1e7)],
  ['{}', Object.create(null)],
  ['Point {x: 1}', new Point()],
  ['Map', new Map([[1, 2]])],
  ['Date 1970-01-01T00:00:00.000Z', new Date(0)],
  ['TypeError: no', TypeError('no')],
  ['Late: no', Object.assign(new (class Problem extends Error {})('no'), { name: 'Late' })],
])('shows %s', (text, value) => {
  expect(preview(value)).toBe(text);
});

test('calls no getter, and no method', () => {
  const trap = jest.fn();
  const withGetters = (object, ...keys) =>
    Object.defineProperties(
      object,
      Object.fromEntries(keys.map((key) => [key, { get: trap, enumerable: true }])),
    );
  const values = [
    withGetters({ a: 1 }, 'b', 'constructor', 'toJSON', 'toString', Symbol.toStringTag),
    withGetters([], 0),
    withGetters(Error(), 'name', 'message'),
    withGetters(() => {}, 'name'),
  ];
  expect(values.map(preview)).toEqual(['{a: 1, …}', '[undefined]', 'Error', 'function']);
  expect(trap).not.toHaveBeenCalled();
});
