const flushed = [[1, 2], 'bad 3', [4], 'end'];

/** What each check gives, but for `build`, which depends on the toolchain. */
export const expected = {
  plainPipe: [1],
  facade: [2, 3],
  lists: [[1, 4], [9]],
  guarantees: [['built', 'attached', 'released'], flushed, flushed],
  timed: [[3], ['a2', 'b1'], ['TimeoutError'], []],
  work: [
    [1, -1, 2, -2],
    [2],
    [
      [0, 'a'],
      [2, 'b'],
    ],
  ],
  state: [['click', 1], 'end'],
  flows: [
    ['start', '800 true', '500 false'],
    ['start', '500 false'],
  ],
  everyday: [
    [5, 6],
    [[1], [2, 3]],
    [1, 2, 3],
    [1, 3],
  ],
  signals: [[true, false, true, false, true, false], [2], [2], [2], [2]],
  streams: ['é,b', 'c,d', 'cancelled'],
  mini: [['x'], [2, 4], [2], [2], ['TypeError'], [true, false]],
  badNumber: 'RangeError',
};
