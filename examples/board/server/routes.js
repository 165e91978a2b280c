import { setTimeout as sleep } from 'node:timers/promises';

const LONGEST_BODY = 64 * 1024;
const LONGEST_NOTE = 5000;

const refusal = (status, message, headers) => Object.assign(Error(message), { status, headers });

const bodyOf = async (request) => {
  const chunks = [];
  let bytes = 0;
  // A body that is too large is read to its end too, so that the connection can take the next request.
  for await (const chunk of request) {
    bytes += chunk.length;
    if (bytes <= LONGEST_BODY) chunks.push(chunk);
  }
  if (bytes > LONGEST_BODY) throw refusal(413, 'The request is too large');
  try {
    return Object(JSON.parse(Buffer.concat(chunks)));
  } catch {
    throw refusal(400, 'The request is not JSON');
  }
};

const urlOf = (target) => {
  // Against a base, a path that begins with two slashes would be read as a host.
  const url = target.startsWith('/') ? `http://localhost${target}` : target;
  if (!URL.canParse(url)) throw refusal(400, 'That is no address');
  return new URL(url);
};

const startIn = (query) => {
  const start = query.get('start') ?? '0';
  if (!/^\d+$/.test(start)) throw refusal(400, 'The start is not a whole number');
  return Number(start);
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

  const answerAbout = (id, write) => {
    if (!incidents.get(id)) throw refusal(404, `There is no incident ${id}`);
    if (!write) return incidents.get(id);
    if (!isWrite(write)) throw refusal(400, 'That is neither a status nor a note');
    // Before any refusal, or a write that was applied would be said not to be.
    if (incidents.isOld(id, write)) return incidents.get(id);
    if (switches.refuse) throw refusal(403, 'The server refuses writes');
    return incidents.write(id, write);
  };

  const answer = async (request) => {
    const { method } = request;
    const { pathname, searchParams } = urlOf(request.url);
    const [, name, id] = pathname.match(/^\/api\/(switches|incidents(?:\/(\d+))?)$/) ?? [];
    if (!name) throw refusal(404, `There is nothing at ${pathname}`);
    const methods = name === 'incidents' ? ['GET', 'HEAD'] : ['GET', 'HEAD', 'PATCH'];
    if (!methods.includes(method))
      throw refusal(405, `There is no ${method} here`, { allow: methods.join(', ') });

    const body = method === 'PATCH' && (await bodyOf(request));
    if (name === 'switches') return body ? setSwitches(body) : switches;
    await lag();
    const result = id
      ? answerAbout(Number(id), body)
      : incidents.page(searchParams.get('text') ?? '', startIn(searchParams));
    await lag();
    return result;
  };

  return async (request, response) => {
    const [status, body, headers] = await answer(request).then(
      (result) => [200, result],
      (error) => [error.status ?? 500, { message: error.message }, error.headers],
    );
    response.writeHead(status, {
      'content-type': 'application/json',
      'cache-control': 'no-store',
      ...headers,
    });
    response.end(JSON.stringify(body));
  };
};
