import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The settings with which Vite serves or builds the board on RxJS. The components stay as they are. */
export const onRxjs = {
  resolve: {
    alias: [
      { find: /^\.\/logic$/, replacement: here('logic/index.ts') },
      { find: /^\.\.\/hooks$/, replacement: here('hooks.ts') },
    ],
    dedupe: ['react'],
  },
  optimizeDeps: { include: ['rxjs'] },
  cacheDir: 'node_modules/.vite-rxjs',
  server: { fs: { allow: [here('../..')] } },
};
