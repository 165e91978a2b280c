import { once } from 'node:events';
import { createServer } from 'node:http';
import { eventually } from './matrix.js';

/** Serves the bodies that `webInputs` fetches, on loopback, during this file's tests. */
export const useBodyServer = () => {
  const closings = {};
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const { then, id } = Object.fromEntries(searchParams);
    response.setHeader('content-type', 'text/plain');
    // Chromium would go on reading a cancelled body for seconds, to use its connection again.
    if (then === 'idle') response.setHeader('connection', 'close');
    response.setHeader('x-content-type-options', 'nosniff');
    if (pathname === '/closings') await eventually(() => closings[id]);
    if (pathname !== '/give') return response.end(String(closings[id] ?? 0));
    response.on('close', () => (closings[id] = (closings[id] ?? 0) + 1));
    response.write('a');
    if (then === 'end') response.end();
    // Late enough for the client to have read: a stream that fails drops what it holds.
    if (then === 'error') setTimeout(() => response.destroy(), 250);
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });
  return () => `http://127.0.0.1:${server.address().port}`;
};
