// Starts the server and Vite in one process, so that Ctrl-C ends both.
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { startServer } from './server/index.js';

const port = Number(process.env.PORT ?? 5180);
const server = await startServer();
const vite = await createServer({
  root: fileURLToPath(new URL('.', import.meta.url)),
  clearScreen: false,
  server: { host: '127.0.0.1', port, strictPort: true, proxy: server.proxy },
});

try {
  await vite.listen();
} catch (error) {
  console.error(`${error.message}. To choose another, set PORT.`);
  process.exit(1);
}
console.log(`The board is at ${vite.resolvedUrls.local[0]}\nCtrl-C ends it.`);
