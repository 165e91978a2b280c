// npm run board: installs the packed library into the board, and starts it.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { installBoard } from './installBoard.js';

// Before the install, which takes a while.
const port = process.env.PORT ?? 5180;
try {
  const trial = createServer().listen(Number(port), '127.0.0.1');
  await once(trial, 'listening');
  await once(trial.close(), 'close');
} catch ({ code, message }) {
  const cause = code === 'EADDRINUSE' ? 'is taken' : `cannot be used (${message})`;
  console.error(`Port ${port} ${cause}. Choose another, as in: PORT=5181 npm run board`);
  process.exit(1);
}

console.log('Packing the library, and installing it into examples/board…');
installBoard();
await import('../examples/board/start.js');
