import { setTimeout as sleep } from 'node:timers/promises';

const LONGEST_BODY = 64 * 1024;
const LONGEST_NOTE = 5000;

const refusal = (status, message) => Object.assign(Error(message), { status });

const bodyOf = async (request) => {
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) {
    text += chunk;
    if (text.length > LONGEST_BODY) throw refusal(413, 'The request is too large');
  }
  try {
    return Object(JSON.parse(text));
  } catch {
    throw refusal(400, 'The request is not JSON');
  }
};

const isWrite = ({ writer, number, field, value }) =>
  typeof writer === 'string' &&
  Number.isInteger(number) &&
  (field === 'status'
    ? ['open', 'acknowledged', 'resolved'].includes(value)
    : field === 'note' && typeof value === 'string' && value.length <= LONGEST_NOTE);

/** The listener for HTTP requests. */
export const createRoutes = (incidents, switches, setSwitches) => {
  // It lags on the way in and on the way out, and by chance, so that requests overtake each other.
  const lag = () => switches.slow && sleep(200 + Math.random() * 700);

  const answerAbout = (id, method, write) => {
    if (!incidents.get(id)) throw refusal(404, `There is no incident ${id}`);
    if (method === 'GET') return incidents.get(id);
    if (!isWrite(write)) throw refusal(400, 'That is neither a status nor a note');
    // Before any refusal, or a write that was applied would be said not to be.
    if (incidents.isOld(id, write)) return incidents.get(id);
    if (switches.refuse) throw refusal(403, 'The server refuses writes');
    return incidents.write(id, write);
  };

  const answer = async (request) => {
    const { method } = request;
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    if (method !== 'GET' && method !== 'PATCH') throw refusal(405, `There is no ${method} here`);
    const body = method === 'PATCH' ? await bodyOf(request) : {};
    if (pathname === '/api/switches') return setSwitches(body);

    const [isKnown, id] = pathname.match(/^\/api\/incidents(?:\/(\d+))?$/) ?? [];
    if (!isKnown) throw refusal(404, `There is nothing at ${pathname}`);
    await lag();
    const result = id
      ? answerAbout(Number(id), method, body)
      : incidents.page(searchParams.get('text') ?? '', Number(searchParams.get('start')));
    await lag();
    return result;
  };

  return async (request, response) => {
    const [status, body] = await answer(request).then(
      (result) => [200, result],
      (error) => [error.status ?? 500, { message: error.message }],
    );
    response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
    response.end(JSON.stringify(body));
  };
};
