import { once } from 'node:events';
import { createServer } from 'node:http';
import { switchMap } from '../../src/index.js';
import { failure, probe } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

const server = createServer();
let search;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  search = async (query, signal) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${query}`, { signal });
    if (!response.ok) throw Error(`status ${response.status}`);
    return response.text();
  };
});

afterAll(() => {
  server.close();
  server.closeAllConnections();
});

/** Types a query, and gives the server's still unanswered response to it. */
const ask = async ({ emit }, query) => {
  const request = once(server, 'request');
  emit(query);
  return (await request)[1];
};

test('the server sees the stale request aborted', async () => {
  const run = probe(switchMap(search));
  const stale = await ask(run, 'a');
  const closed = once(stale, 'close');
  (await ask(run, 'ab')).end('fresh');
  await Promise.all([closed, once(run.pipeline, 'x')]);
  expect([stale.writableEnded, run.seen]).toEqual([false, ['fresh']]);
});

test('a slow answer never overtakes a newer one, even if the signal is ignored', async () => {
  const requests = [];
  const run = probe(switchMap((query) => requests[requests.push(search(query)) - 1]));
  const slow = await ask(run, 'a');
  (await ask(run, 'ab')).end('fresh');
  await once(run.pipeline, 'x');
  slow.end('stale');
  expect(await requests[0]).toBe('stale');
  await settle();
  expect(run.seen).toEqual(['fresh']);
});

test('a failed request does not end the search', async () => {
  const run = probe(switchMap(search));
  (await ask(run, 'a')).writeHead(500).end();
  await once(run.pipeline, 'fail');
  (await ask(run, 'ab')).end('found');
  await once(run.pipeline, 'x');
  expect(run.seen).toEqual([failure(Error('status 500')), 'found']);
});
