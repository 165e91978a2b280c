import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { startServer } from '../server/index.js';

const server = await startServer();
afterAll(server.close);
const { target } = server.proxy['/api'];

const patch = async (path, body) => {
  const response = await fetch(`${target}/api/${path}`, { method: 'PATCH', body });
  return [response.status, await response.json()];
};
const note = (number, value) => JSON.stringify({ writer: 'w', number, field: 'note', value });

test('applies a write once, and none that comes after a later one', async () => {
  for (const body of [note(2, 'new'), note(2, 'again'), note(1, 'old')])
    expect(await patch('incidents/1', body)).toMatchObject([
      200,
      { note: 'new', activity: [{ text: 'Note saved' }] },
    ]);
});

test('does not refuse a write that it has already applied', async () => {
  await patch('incidents/3', note(1, 'saved'));
  server.setSwitches({ refuse: true });
  const answers = [
    await patch('incidents/3', note(1, 'saved')),
    await patch('incidents/3', note(2, 'next')),
  ];
  server.setSwitches({ refuse: false });
  expect(answers.map(([status]) => status)).toEqual([200, 403]);
});

test.each([
  ['incidents/2', '{', 400, 'The request is not JSON'],
  ['incidents/2', 'null', 400, 'That is neither a status nor a note'],
  ['incidents/2', note(1, 'x'.repeat(5001)), 400, 'That is neither a status nor a note'],
  ['incidents/0', note(1, ''), 404, 'There is no incident 0'],
  ['other', '{}', 404, 'There is nothing at /api/other'],
])('refuses a bad request, and says why: %#', async (path, body, status, message) => {
  expect(await patch(path, body)).toEqual([status, { message }]);
});

test('gives no socket to a page of another origin', async () => {
  const socket = new WebSocket(`${target}/api/feed`, { origin: 'http://127.0.0.1:1' });
  expect((await once(socket, 'error'))[0].message).toContain('401');
});

const send = async (method, path, { body, agent } = {}) => {
  const sent = request(target, { method, path, agent }).end(body);
  const [response] = await once(sent, 'response');
  await response.toArray();
  return { status: response.statusCode, allow: response.headers.allow };
};

test.each([
  ['GET', '//', 404],
  ['GET', '//api/incidents', 404],
  ['OPTIONS', '*', 400],
  ['DELETE', '/api/other', 404],
  ['GET', '/api/incidents?start=-1', 400],
  ['HEAD', '/api/incidents/1', 200],
  ['PATCH', '/api/incidents', 405, 'GET, HEAD'],
  ['POST', '/api/incidents/1', 405, 'GET, HEAD, PATCH'],
])('answers %s %s with %i', async (method, path, status, allow = undefined) => {
  expect(await send(method, path)).toMatchObject({ status, allow });
});

test.each([
  ['a megabyte', 'x'.repeat(2 ** 20)],
  ['few characters but many bytes', '語'.repeat(30_000)],
])('refuses a body of %s, and serves the next request on that connection', async (_, body) => {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => agent.destroy());
  expect(await send('PATCH', '/api/incidents/2', { body, agent })).toMatchObject({ status: 413 });
  expect(await send('GET', '/api/incidents/2', { agent })).toMatchObject({ status: 200 });
});

test('closes a socket that sends a large message', async () => {
  const socket = new WebSocket(`${target}/api/feed`);
  await once(socket, 'open');
  socket.send('x'.repeat(2000));
  expect([1006, 1009]).toContain((await once(socket, 'close'))[0]);
});
