import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { exampleOf, runCode } from '../support/examples.js';
import { END, failure, record } from '../support/probe.js';

let server;
afterEach(() => {
  server.closeAllConnections();
  server.close();
});

const until = async (isDone) => {
  while (!isDone()) await sleep(5);
};
const answer = (response, status, body) => response.writeHead(status).end(JSON.stringify(body));

/** Runs a recipe against a server on this machine. Its limit of ten seconds is cut to half of one. */
const start = async (heading, handle, surroundings = {}) => {
  const [requests, starts, shown, errors] = [[], [], [], []];
  server = createServer(async (request, response) => {
    const body = await text(request);
    handle(response, { url: request.url, body, n: requests.push(body || request.url) });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = {
    window: new EventTarget(),
    document: new EventTarget(),
    input: new EventTarget(),
    button: new EventTarget(),
    show: (value) => shown.push(value),
    console: { error: ({ message }) => errors.push(message) },
    fetch: (path, options) => {
      starts.push(performance.now());
      return fetch(`http://127.0.0.1:${server.address().port}${path}`, options);
    },
    ...surroundings,
  };
  const exported = runCode(exampleOf('recipes', heading).replace('10_000', '500'), page);
  const typeAndClick = (value) => {
    Object.assign(page.input, { value }).dispatchEvent(new Event('input'));
    page.button.dispatchEvent(new Event('click'));
  };
  return { ...exported, requests, starts, shown, errors, typeAndClick };
};

const textsIn = (requests) => requests.map((body) => JSON.parse(body).text).join('');

test('autosave sends only the latest draft behind a slow server', async () => {
  const open = [];
  const { typeAndClick, requests } = await start('Autosave', (response) => open.push(response));
  [...'abcde'].forEach(typeAndClick);
  await until(() => open.length);
  await sleep(50);
  expect(textsIn(requests)).toBe('a');
  answer(open[0], 200);
  await until(() => open.length > 1);
  answer(open[1], 200);
  await sleep(50);
  expect(textsIn(requests)).toBe('ae');
});

test('autosave tries a failed save again, and shows the last failure', async () => {
  const { typeAndClick, requests, shown } = await start('Autosave', (response, { n }) =>
    answer(response, n === 2 ? 200 : 503, 'down'),
  );
  typeAndClick('a');
  await until(() => requests.length === 2);
  typeAndClick('b');
  await until(() => shown.length);
  expect([textsIn(requests), shown]).toEqual(['aabbbb', [Error('status 503, "down"')]]);
});

test('calls keep to the rate, and all are made, though one hangs and one fails', async () => {
  const { ids, starts, shown, errors } = await start(
    'Calls to an API with a rate limit',
    (response, { url }) =>
      url === '/users/0' || answer(response, url === '/users/1' ? 429 : 200, url),
  );
  for (let id = 0; id < 12; id++) ids.next(`${id}`);
  await until(() => shown.length === 10);
  expect(errors).toEqual(['1: status 429, "/users/1"']);
  expect(shown).toContainEqual({ id: '11', user: '/users/11' });
  // A timer starts a little ahead of its call, which can be held up on a busy machine.
  expect(starts.filter((at, i) => at - starts[i - 5] < 900)).toEqual([]);
});

test('many calls go as one request, and each caller gets its own answer or failure', async () => {
  const { loadUser, requests } = await start('Many calls as one request', (response, { n }) => {
    if (n < 3) answer(response, n === 1 ? 200 : 500, { a: 'Ann', b: 'Bob' });
  });
  const load = (...ids) =>
    Promise.all(ids.map((id) => loadUser(id).catch(({ name, message }) => `${name}: ${message}`)));
  expect(await load('a', 'b', 'a', 'toString')).toEqual([
    'Ann',
    'Bob',
    'Ann',
    'Error: no user toString',
  ]);
  expect(await load('a', 'b')).toEqual(Array(2).fill(expect.stringMatching('status 500')));
  expect(await load('a')).toEqual([expect.stringMatching('^TimeoutError')]);
  expect(requests).toEqual(['["a","b","toString"]', '["a","b"]', '["a"]']);
});

describe('ordered writes', () => {
  /** The server refuses the value `bad`, and never answers for `lost`, though it saves that. */
  const startWrites = (surroundings) => {
    const kept = {};
    const handle = async (response, { body }) => {
      await sleep(20);
      if (body.includes('bad')) return answer(response, 409, 'refused');
      Object.assign(kept, JSON.parse(body));
      if (!body.includes('lost')) answer(response, 200, kept);
    };
    return start('Ordered writes with an optimistic edit', handle, surroundings);
  };

  test('show at once, roll back from a refused one on, and then go on', async () => {
    const { edits, fields, requests, shown } = await startWrites();
    [{ a: '1' }, { b: 'bad' }, { c: '3' }].forEach(edits.next);
    expect(fields.get()).toEqual({ a: '1', b: 'bad', c: '3' });
    await until(() => shown.length);
    expect([fields.get(), shown]).toEqual([{ a: '1' }, [Error('status 409, "refused"')]]);
    edits.next({ d: '4' });
    await sleep(100);
    expect([fields.get(), requests.map((body) => body[2])]).toEqual([
      { a: '1', d: '4' },
      ['a', 'b', 'd'],
    ]);
  });

  test('do no more for an edit when many are waiting', async () => {
    const { edits, fields } = await start('Ordered writes with an optimistic edit', () => {}, {
      fetch: () => new Promise(() => {}),
    });
    let reads = 0;
    record(fields);
    for (let i = 0; i < 1000; i++)
      edits.next({
        get a() {
          return (reads++, `${i}`);
        },
      });
    expect([fields.get(), reads]).toEqual([{ a: '999' }, 1001]);
  });

  test('give up on a write that hangs, and lose no edit that is made in reply', async () => {
    const { edits, fields } = await startWrites({ show: () => edits.next({ b: 'reply' }) });
    const { seen } = record(fields);
    edits.next({ a: 'lost' });
    await until(() => seen.length === 5);
    expect(seen).toEqual([{}, { a: 'lost' }, {}, { b: 'reply' }, { a: 'lost', b: 'reply' }]);
  });
});

test('a batch that the beacon refuses is posted, and again after a failure', async () => {
  const document = new EventTarget();
  const { events, requests } = await start(
    'Batches by weight',
    (response, { n }) => answer(response, n === 1 ? 503 : 200),
    { document, navigator: { sendBeacon: () => false } },
  );
  events.next({ n: 1 });
  document.dispatchEvent(new Event('visibilitychange'));
  await until(() => requests.length === 2);
  await sleep(50);
  expect(requests).toEqual(Array(2).fill('{"n":1}\n'));
});

describe('polling until a job is done', () => {
  const heading = 'Asking until a job is done';

  test('outlasts a failure and a request that hangs, and gives the final answer', async () => {
    const { awaitJob, shown, requests } = await start(heading, (response, { n }) => {
      if (n !== 3) answer(response, n === 1 ? 500 : 200, { done: n === 4 });
    });
    expect(await awaitJob('/job', new AbortController().signal)).toEqual({ done: true });
    expect([shown, requests.length]).toEqual([[{ done: false }, { done: true }], 4]);
  });

  test('rejects when it is aborted, and closes its request', async () => {
    const controller = new AbortController();
    let closed;
    const { awaitJob } = await start(heading, (response) => {
      closed = once(response, 'close');
      controller.abort('left');
    });
    await expect(awaitJob('/job', controller.signal)).rejects.toBe('left');
    await closed;
  });
});

describe('NDJSON', () => {
  const read = async (handle) => {
    const { seen } = record((await start('A streamed NDJSON response', handle)).records);
    await until(() => seen.includes(END));
    return seen;
  };

  test('lets go of the connection of an error response that never ends', async () => {
    let closed;
    const seen = await read((response) => {
      closed = once(response, 'close');
      response.writeHead(500).write('still writing');
    });
    await closed;
    expect(seen).toEqual([failure(Error('status 500')), END]);
  });

  test('gives the whole lines of a slow response that drops', async () => {
    const seen = await read(async (response) => {
      for (const piece of ['{"a"', ':1}\n2', '5']) await sleep(30, response.write(piece));
      response.destroy();
    });
    expect(seen).toEqual([{ a: 1 }, failure(expect.anything()), END]);
  });

  test('takes a response with no body for no records', async () => {
    expect(await read((response) => response.writeHead(204).end())).toEqual([END]);
  });
});
