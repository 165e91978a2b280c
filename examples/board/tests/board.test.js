// What a user relies on, in a real browser and against the real server. The twin on RxJS must do the same.
import { describe } from 'vitest';
import { onRxjs } from '../../../bench/board/twin.js';
import { testFeed } from './suites/feed.js';
import { testKeys } from './suites/keys.js';
import { testList } from './suites/list.js';
import { testNotes } from './suites/notes.js';
import { testOutages } from './suites/outages.js';
import { testWrites } from './suites/writes.js';
import { useBoard } from './visit.js';

describe.each([
  ['in development', { built: false }],
  ['as built', { built: true }],
  ['on RxJS, in development', { built: false, config: onRxjs }],
  ['on RxJS, as built', { built: true, config: onRxjs }],
])('%s', (_, options) => {
  const board = useBoard(options);
  for (const suite of [testFeed, testList, testWrites, testNotes, testKeys, testOutages])
    suite(board);
});
