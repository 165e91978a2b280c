import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, createServer, mergeConfig, preview } from 'vite';
import { startServer } from '../server/index.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Serves the board with its real server: under Vite's dev server, or `built`. `config` is added to Vite's. */
export const serveBoard = async ({ built, config = {}, rate }) => {
  let server = await startServer({ rate });
  const outDir = mkdtempSync(join(tmpdir(), 'board-'));
  const place = { host: '127.0.0.1', port: 0, proxy: server.proxy };
  const settings = mergeConfig(config, {
    root,
    logLevel: 'silent',
    build: { outDir },
    server: place,
    preview: place,
  });

  // Vite goes by this, and a test runner has set it.
  process.env.NODE_ENV = built ? 'production' : 'development';
  if (built) await build(settings);
  const vite = built ? await preview(settings) : await (await createServer(settings)).listen();

  const close = async () => {
    server.close();
    await vite.close();
    rmSync(outDir, { recursive: true });
  };
  /** Stops the server, and after `meanwhile` starts a new one in its place. */
  const restart = async (meanwhile) => {
    const { port } = new URL(server.proxy['/api'].target);
    server.close();
    await meanwhile();
    return (server = await startServer({ rate, port: Number(port) }));
  };
  return { url: vite.resolvedUrls.local[0], server, restart, vite, outDir, close };
};
