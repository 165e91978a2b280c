import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from '../../scripts/chromium.js';

const freePort = async () => {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
};

/**
 * Runs a script in WebKitGTK, on a virtual display and at any `url`, and gives what it passes to `done`. Puppeteer
 * cannot drive this browser, so these are requests of the WebDriver protocol.
 */
export const runInWebKit = async (script, url) => {
  if (!findOnPath(['WebKitWebDriver']) || !findOnPath(['xvfb-run'])) {
    throw Error('no WebKit found: put WebKitWebDriver and xvfb-run on PATH');
  }
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    stdio: 'ignore',
    // In a group of its own, so that the display and the browser go with it.
    detached: true,
  });
  const ask = async (method, path, body) => {
    const options = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(120_000) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, options);
    const { value } = await response.json();
    if (!response.ok) throw Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };

  try {
    for (let tries = 1; !(await ask('GET', '/status').catch(() => {})); tries++) {
      if (tries === 150 || driver.exitCode !== null) throw Error('WebKitWebDriver did not start');
      await sleep(200);
    }
    const { sessionId } = await ask('POST', '/session', { capabilities: {} });
    if (url) await ask('POST', `/session/${sessionId}/url`, { url });
    const result = await ask('POST', `/session/${sessionId}/execute/async`, {
      script: `const [done] = arguments; ${script}`,
      args: [],
    });
    await ask('DELETE', `/session/${sessionId}`);
    return result;
  } finally {
    if (driver.exitCode === null) process.kill(-driver.pid);
  }
};
