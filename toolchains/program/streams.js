// Runs in a browser, on a page of the server in tests/streams.test.js.
import {
  compose,
  flow,
  interval,
  map,
  splitLines,
  take,
  timeout,
  toTransformStream,
} from 'preactor';
import { inspect } from 'preactor/inspect';

const linesOf = async (path, ...operators) =>
  (await fetch(path)).body.pipeThrough(toTransformStream(compose(splitLines(), ...operators)));

const drain = async (stream) => {
  const [seen, reader] = [[], stream.getReader()];
  try {
    for (let item; !(item = await reader.read()).done;) seen.push(item.value);
  } catch (error) {
    seen.push(typeof error === 'string' ? error : 'a failure');
  }
  return seen;
};

const refuse = (line) => {
  if (line === 'b') throw 'refused';
  return line;
};

export const streams = async () => {
  const bytes = await linesOf(
    '/whole',
    map((line) => new TextEncoder().encode(`<${line}>`)),
  );
  const unpacked = bytes
    .pipeThrough(new CompressionStream('gzip'))
    .pipeThrough(new DecompressionStream('gzip'));
  const reader = (await linesOf('/open/cancel')).getReader();
  const plain = (await fetch('/open/plain')).body.getReader();
  await plain.read().then(() => plain.cancel());
  const { readable, writable } = toTransformStream(splitLines());
  const writer = writable.getWriter();
  writer.write('a\nb').then(() => writer.abort('aborted'));
  return {
    compressed: await new Response(unpacked).text(),
    stop: await drain(await linesOf('/open/stop', take(1))),
    cancel: [(await reader.read()).value, (await reader.cancel()) ?? 'cancelled'],
    failure: await drain(await linesOf('/open/failure', map(refuse))),
    dropped: await drain(await linesOf('/dropped')),
    abort: await drain(readable),
  };
};

/** The lines of the sites of one run, counted from its first. Each engine has stacks of its own. */
export const sites = () => {
  const inspector = inspect();
  const source = interval(1000);
  const plain = map(String);
  const timed = timeout(5000);
  const leave = flow(source, plain, timed).subscribe();
  const [run] = inspector.runs();
  leave();
  inspector.stop();
  const lines = [...run.stages, run].map(({ site }) => site.split(':').at(-2));
  return lines.map((line) => line - lines[0]);
};
