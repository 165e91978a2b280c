import { expect, test } from 'vitest';
import { framesOf } from '../../tests/time';
import { commandsOf } from './shortcuts';

const { source, record } = framesOf(250);
const values = { L: 'list', N: 'next', R: 'resolved' };

test.each([
  ['a single key', '-j-j', '-N-N'],
  ['a sequence', '-g-i-sr', '---L--R'],
  ['no sequence after a pause of over a second', '-g----i', ''],
  ['no sequence across a key that is for a field', '-g_i', ''],
  ['a sequence after a false start', '-ggi', '---L'],
])('spells %s', async (_, keys, commands) => {
  expect(await record(commandsOf(source(keys, { _: '' })), { values })).toBe(commands);
});
