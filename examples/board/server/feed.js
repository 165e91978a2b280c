import { WebSocketServer } from 'ws';
import { versionAt } from './incidents.js';

const HEARTBEAT = 5000;
const FLAP = 300;
const MOST_BUFFERED = 8 * 2 ** 20;
/** Pages only listen. */
const LONGEST_MESSAGE = 1024;

/** A page that has heard nothing yet says how old it is, since it has no version to go on from. */
const startOf = (query) =>
  query.has('since')
    ? Number(query.get('since'))
    : versionAt(Date.now() - Number(query.get('age')) - 1000);

/** The sockets, each of which gets what it has missed, and then every change. */
export const createFeed = (server, incidents, switches) => {
  const sockets = new WebSocketServer({
    server,
    path: '/api/feed',
    maxPayload: LONGEST_MESSAGE,
    verifyClient: ({ origin, req }) =>
      !switches.drop && (!origin || origin === `http://${req.headers.host}`),
  });

  const send = (socket, kind, list) => {
    // A page that cannot keep up is dropped, and catches up when it comes back.
    if (socket.bufferedAmount > MOST_BUFFERED) socket.terminate();
    else socket.send(JSON.stringify({ kind, version: incidents.version(), incidents: list }));
  };
  const sendAll = (kind, list) => sockets.clients.forEach((socket) => send(socket, kind, list));
  const dropAll = () => sockets.clients.forEach((socket) => socket.close(1012));

  sockets.on('connection', (socket, request) => {
    socket.on('error', () => socket.terminate());
    const query = new URL(request.url, 'http://localhost').searchParams;
    send(socket, 'missed', incidents.changedSince(startOf(query)));
    if (switches.flap) setTimeout(() => socket.close(1012), FLAP).unref();
  });
  incidents.events.on('change', (incident) => sendAll('change', [incident]));
  const heartbeat = setInterval(() => sendAll('heartbeat', []), HEARTBEAT);

  const close = () => {
    clearInterval(heartbeat);
    sockets.clients.forEach((socket) => socket.terminate());
    sockets.close();
  };
  return { sockets, sendAll, dropAll, close };
};
