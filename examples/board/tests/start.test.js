import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { root } from './serve.js';

const withPort = (PORT) => ({ cwd: root, env: { ...process.env, PORT }, encoding: 'utf8' });

test('prints its address, refuses a port that is taken, and ends at Ctrl-C', async () => {
  const child = spawn(process.execPath, ['start.js'], withPort('0'));
  onTestFinished(() => child.kill());
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  await expect.poll(() => output).toContain('The board is at');
  const [url, port] = output.match(/http:\/\/127\.0\.0\.1:(\d+)\//);
  expect(await (await fetch(`${url}api/incidents/1`)).json()).toMatchObject({ id: 1 });

  for (const script of ['start.js', '../../scripts/board.js']) {
    const { status, stderr } = spawnSync(process.execPath, [script], withPort(port));
    expect([status, stderr]).toEqual([1, expect.stringMatching(`^Port ${port} is .*PORT`)]);
  }

  child.kill('SIGINT');
  await once(child, 'exit');
  await expect(fetch(url)).rejects.toThrow('fetch failed');
});
