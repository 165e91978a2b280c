/** @jest-environment jsdom */
import { flow, mapAsync } from '../../src/index.js';
import { timelines } from '../../src/testing.js';

const { getBuiltinModule } = process;
afterEach(() => Object.assign(process, { getBuiltinModule }));

test.each([
  ["Node's channel", getBuiltinModule],
  ['a file reader, in an older Node', undefined],
])('where there is no MessageChannel, it waits by %s', async (_, getBuiltinModule) => {
  Object.assign(process, { getBuiltinModule });
  jest.useFakeTimers();
  const { source, record } = timelines({ advance: jest.advanceTimersByTime });
  const slow = async (value) => {
    for (let i = 0; i < 1000; i++) await null;
    return value;
  };
  expect([typeof MessageChannel, await record(flow(source('a-b|'), mapAsync(slow)))]).toEqual([
    'undefined',
    'a-b|',
  ]);
  jest.useRealTimers();
});
