import { EventEmitter, on, once } from 'node:events';
import fs from 'node:fs';
import { createServer, request } from 'node:http';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { listenersOn } from '../support/probe.js';
import { eventually, pause } from './matrix.js';

const NEVER_IDLE = ['leaving while idle', 'an abort'];

/** Counts a generator's closings. One that never started has no `finally` to run, but is done. */
const counting = (generate, wake = () => {}) => {
  const counts = { started: false, closings: 0 };
  const input = generate(counts);
  const closings = async () => {
    wake();
    await pause();
    return counts.started ? counts.closings : Number((await input.next()).done);
  };
  return { input, closings };
};

const close = (counts, closeFails) => {
  counts.closings++;
  if (closeFails) throw Error('cannot close');
};

const countEvents = (emitter, name) => {
  let count = 0;
  emitter.on(name, () => count++);
  return async () => {
    await eventually(() => count);
    return count;
  };
};

export const nodeInputs = {
  'an array': {
    lacks: [...NEVER_IDLE, 'its error', 'a close that fails'],
    isSync: true,
    cannotClose: true,
    make: ({ then }) => ({ input: then === 'end' ? ['a'] : ['a', 'b'], closings: () => {} }),
  },

  'a generator': {
    lacks: NEVER_IDLE,
    isSync: true,
    make: ({ then, closeFails }) =>
      counting(function* (counts) {
        counts.started = true;
        try {
          do yield 'a';
          while (then === 'idle');
          if (then === 'error') throw Error('broken');
        } finally {
          close(counts, closeFails);
        }
      }),
  },

  // One that is awaiting cannot be closed before it goes on, and nobody may wait for that.
  'an async generator': {
    make: ({ then, closeFails }) => {
      let wake;
      const woken = new Promise((resolve) => (wake = resolve));
      return counting(async function* (counts) {
        counts.started = true;
        try {
          await pause();
          yield 'a';
          if (then === 'error') throw Error('broken');
          while (then === 'idle') yield woken;
        } finally {
          close(counts, closeFails);
        }
      }, wake);
    },
  },

  'events.on': {
    lacks: ['a close that fails'],
    make: ({ then }) => {
      const emitter = new EventEmitter();
      const input = on(emitter, 'x', { close: ['end'] });
      emitter.emit('x', 'a');
      if (then !== 'idle') setTimeout(() => emitter.emit(then, Error('broken')));
      return { input, closings: () => Number(!listenersOn(emitter)) };
    },
  },

  // As with its own iterator, a failure to close is told to the stream's 'error' listeners alone.
  'a file stream': {
    keepsCloseFailure: true,
    make: ({ then, closeFails }) => {
      let reads = 0;
      let closings = 0;
      let wake = () => {};
      const read = (...args) => {
        const done = args.at(-1);
        if (!reads++) fs.read(...args);
        else if (then === 'idle') wake = () => done(null, 0);
        else setTimeout(done, 20, then === 'error' ? Error('broken') : null, 0);
      };
      const closeFile = (fd, done) => {
        closings++;
        fs.close(fd, () => done(closeFails ? Error('cannot close') : null));
      };
      const start = fs.readFileSync(__filename).indexOf('a');
      const input = fs.createReadStream(__filename, {
        start,
        highWaterMark: 1,
        fs: { open: fs.open, read, close: closeFile },
      });
      const count = async () => {
        await eventually(
          () => input.closed || void (input.destroyed && [wake(), (wake = () => {})]),
        );
        return closings;
      };
      return { input, closings: count };
    },
  },

  readline: {
    lacks: ['a close that fails'],
    make: ({ then }) => {
      const stream = new PassThrough();
      const input = createInterface({ input: stream });
      setTimeout(() => {
        stream.write('a\n');
        if (then === 'end') stream.end();
        if (then === 'error') setTimeout(() => stream.destroy(Error('broken')));
      });
      return { input, closings: countEvents(input, 'close') };
    },
  },

  // Unless the client has gone, it must still get an answer.
  "a server's request": {
    lacks: ['a close that fails'],
    make: async ({ then }) => {
      const server = createServer();
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const client = request({
        host: '127.0.0.1',
        port: server.address().port,
        method: 'POST',
        agent: false,
      });
      const status = once(client, 'response').then(([{ statusCode }]) => statusCode, String);
      client[then === 'end' ? 'end' : 'write']('a');
      const [input, response] = await once(server, 'request');
      if (then === 'error') setTimeout(() => client.destroy(), 20);
      const closed = countEvents(input, 'close');
      const closings = async () => {
        const count = await closed();
        response.writeHead(408).end();
        const answer = await status;
        client.destroy();
        server.close().closeAllConnections();
        return then === 'error' || answer === 408 ? count : answer;
      };
      return { input, closings };
    },
  },
};
