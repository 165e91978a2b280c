import { eventually } from './matrix.js';

/** The inputs that browsers have too. `origin` is that of the server in `server.ts`. */
export const webInputs = (origin) => ({
  'a web stream': {
    make: ({ then, closeFails }) => {
      let closings = 0;
      let reads = 0;
      const source = {
        pull(controller) {
          if (!reads++) return controller.enqueue('a');
          if (then === 'idle') return;
          closings++;
          if (then === 'end') controller.close();
          else controller.error(Error('broken'));
        },
        async cancel() {
          closings++;
          if (closeFails) throw Error('cannot close');
        },
      };
      const input = new ReadableStream(source, { highWaterMark: 0 });
      return { input, closings: () => (input.locked ? 'locked' : closings) };
    },
  },

  'a fetch body': {
    lacks: ['a close that fails'],
    make: async ({ then, signal }) => {
      const id = Math.random();
      const { body } = await fetch(`${origin()}/give?then=${then}&id=${id}`, { signal });
      const closings = async () => {
        await eventually(() => !body.locked);
        return body.locked ? 'locked' : (await fetch(`${origin()}/closings?id=${id}`)).json();
      };
      return { input: body, closings };
    },
  },
});
