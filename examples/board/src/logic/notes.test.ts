import { flow, map } from 'preactor/mini';
import { expect, test } from 'vitest';
import { answerIn, framesOf } from '../../tests/time';
import { Refusal } from '../api';
import { createNotes } from './notes';
import { delivering } from './requests';

const { source, hot, record } = framesOf(200);

/** Types `keys` into an editor. A write takes five frames. Records when each save is over. */
const type = async (
  keys,
  { leaving = '', online = source('y', { y: true }), refusals = 0 } = {},
) => {
  const sent = [];
  const write = (_, { value }) => {
    sent.push(value);
    return answerIn(1000, sent.length > refusals ? {} : new Refusal('no'));
  };
  const notes = createNotes({
    write,
    deliver: delivering(online),
    learn: () => {},
    versionOf: () => 1,
    leaving: hot(leaving),
  });
  const stop = notes.start();
  const saves = await record(
    flow(
      source(keys),
      notes.saving(1),
      map(() => 's'),
    ),
  );
  stop();
  return { saves, sent, draft: notes.drafts.get()[1] };
};

test('saves on a pause', async () => {
  expect(await type('ab')).toEqual({ saves: '---------s', sent: ['b'] });
});

test('sends at once when the page is hidden, though a save is under way', async () => {
  const { sent } = await type('a---b', { leaving: '-----h', refusals: Infinity });
  expect(sent.slice(0, 2)).toEqual(['a', 'b']);
  expect((await type('a---b-c', { leaving: '-----h' })).sent).toEqual(['a', 'b', 'c']);
});

test('saves at once when the editor goes', async () => {
  expect(await type('a|')).toEqual({ saves: '------(s|)', sent: ['a'] });
});

test('never has two saves under way, and then sends only the latest text', async () => {
  expect(await type('a---b--c')).toMatchObject({ sent: ['a', 'c'], draft: undefined });
});

test('holds the draft while offline', async () => {
  const online = hot('----n-------y', { n: false, y: true });
  expect(await type('a---b', { online })).toMatchObject({ sent: ['b'], draft: undefined });
});

test('keeps a refused draft, says why, and tries again', async () => {
  expect(await type('a', { refusals: 1 })).toMatchObject({ sent: ['a', 'a'], draft: undefined });
  expect(await type('a', { refusals: Infinity })).toMatchObject({
    saves: '',
    draft: { value: 'a', problem: 'no' },
  });
});
