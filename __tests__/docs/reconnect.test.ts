import { WebSocket } from 'ws';
import { array, flow, take, toPromise } from '../../src/index.js';
import { runCode } from '../support/examples.js';
import { MESSAGES, startFeedServer } from '../support/feedServer.js';

test('with the ws package, the feed outlasts a server that refuses, stalls and drops', async () => {
  const { recipe, stop } = await startFeedServer();
  const { feed } = runCode(recipe, { WebSocket });
  const messages = await toPromise(flow(feed, take(MESSAGES.length)), array);
  expect([messages, await stop()]).toEqual([MESSAGES, 6]);
});

test('leaving while the socket is still connecting raises nothing', async () => {
  const { recipe, stop } = await startFeedServer();
  const sockets = [];
  class Watched extends WebSocket {
    closed = new Promise((resolve) => this.on('close', resolve));
    place = sockets.push(this);
  }
  const error = jest.fn();
  runCode(recipe, { WebSocket: Watched }).feed.subscribe({ error })();
  await sockets[0].closed;
  await stop();
  expect([sockets.length, error.mock.calls]).toEqual([1, []]);
});
