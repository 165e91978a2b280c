import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { app, env, tool } from './app.js';

export const next = tool('next/dist/bin/next');

/** Makes `folder` the root of a Next.js app. */
export const configureNext = (folder) => {
  writeFileSync(`${folder}/package.json`, '{ "private": true, "type": "module" }');
  const root = JSON.stringify(`${app}/..`);
  writeFileSync(
    `${folder}/next.config.js`,
    `import { resolve } from 'node:path';
    export default { turbopack: { root: resolve(${root}) }, allowedDevOrigins: ['127.0.0.1'] };`,
  );
};

/** Runs `next` with `args` until the test `t` is over, and gives its address. */
export const serveNext = async (folder, args, t) => {
  const server = spawn(
    process.execPath,
    [next, ...args, '--hostname', '127.0.0.1', '--port', '0'],
    { cwd: folder, env },
  );
  t.after(() => server.kill());
  let output = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    if (output.includes('Ready')) return output.match(/http:\/\/127\.0\.0\.1:\d+/)[0];
  }
  throw Error(`the server did not start:\n${output}`);
};
