import { flow, map, merge } from 'preactor/mini';
import { expect, test, vi } from 'vitest';
import { framesOf } from '../../tests/time';
import { countingDown, createFeed } from './feed';

const { source, record } = framesOf(250);

/** Plays a timeline for each socket: `o` opens it, `x` closes it, and a digit is a message. */
const timelineOf = (socketText, tryNow = '', frames = 24) => {
  vi.spyOn(Math, 'random').mockReturnValue(0);
  const open = () => {
    const socket = {};
    socket.close = flow(source(socketText)).subscribe((mark) => {
      if (mark === 'o') socket.onopen();
      else if (mark === 'x') socket.onclose({});
      else socket.onmessage({ data: mark });
    });
    return socket;
  };
  const { link, messages } = createFeed(open, source(tryNow));
  const states = flow(
    link,
    map(({ state }) => (state === 'closed' ? 'x' : state[0])),
  );
  return record(merge(states, messages), { frames });
};

test('is connecting, and then live with its messages', async () => {
  expect(await timelineOf('-o-1-2')).toBe('(xc)l-1-2');
});

test('waits longer and longer for a server that greets and then drops', async () => {
  expect(await timelineOf('-o1x', '', 27)).toBe('(xc)l1w-cl1w---cl1w-------cl1w');
});

test('tries at once when asked to, also if a dead socket still counts as live', async () => {
  expect(await timelineOf('-o-x', '----t', 6)).toBe('(xc)l-wcl');
  expect(await timelineOf('-o', '---t', 6)).toBe('(xc)l-cl');
});

test('gives up on a socket that has fallen silent', async () => {
  expect(await timelineOf('-o', '', 49)).toBe(`(xc)l${'-'.repeat(46)}w`);
});

test('counts a wait down, until the link changes', async () => {
  const links = source('w--------l', { w: { state: 'waiting', ms: 3500 }, l: { state: 'live' } });
  const show = ({ state, ms }) => (ms ? `${Math.ceil(ms / 1000)}` : state[0]);
  expect(await record(countingDown(links), { show })).toBe('4---3---2l');
});
