import { once } from 'node:events';
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';
import { exampleOf } from './examples.js';

/** What the server does with each connection in turn. The last is kept open. */
const ways = {
  refuse: (socket) => socket.end('HTTP/1.1 503 Service Unavailable\r\nContent-Length: 0\r\n\r\n'),
  'stall in the handshake': (socket) => socket.resume().on('end', () => socket.end()),
  drop: (socket, accept) => accept((client) => client.send('a', () => socket.destroy())),
  'fall silent': (_, accept) => accept((client) => client.send('b')),
  close: (_, accept) => accept((client) => client.send('c', () => client.close())),
  stay: (_, accept) => accept((client) => client.send('d')),
};

/** The messages of all those connections. */
export const MESSAGES = ['a', 'b', 'c', 'd'];

/**
 * Starts a server that fails in every way, on this machine. Gives the recipe for a feed that
 * reconnects, led to that server, and with shorter waits.
 */
export const startFeedServer = async () => {
  const upgrades = new WebSocketServer({ noServer: true });
  const unused = Object.values(ways);
  const closed = [];
  const server = createServer().on('upgrade', (request, socket, head) => {
    closed.push(new Promise((resolve) => socket.on('error', () => {}).on('close', resolve)));
    const accept = (use) => upgrades.handleUpgrade(request, socket, head, use);
    (unused.shift() ?? ways.refuse)(socket, accept);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const recipe = Object.entries({
    'wss://example.com/feed': `ws://127.0.0.1:${server.address().port}`,
    'first: 10_000, each: 60_000': 'first: 2000, each: 200',
    ', 5000)': ', 0)',
    'times: Infinity': 'times: Infinity, wait: 10',
  }).reduce(
    (code, [old, replacement]) => {
      expect(code).toContain(old);
      return code.replace(old, replacement);
    },
    exampleOf('recipes', 'A feed that reconnects'),
  );

  /** Waits until the client has closed every connection, and gives their number. */
  const stop = async () => {
    await Promise.all(closed);
    server.close();
    return closed.length;
  };
  return { recipe, stop };
};
