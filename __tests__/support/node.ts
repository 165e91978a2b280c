import { spawnSync } from 'node:child_process';

/** Runs a command to its end, and gives its status and output. */
export const exec = (command, args, options = {}) => {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: 'utf8',
    timeout: 480_000,
    maxBuffer: 1e8,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
};

/** The output of a command that has to succeed. */
export const outputOf = (command, args, options = {}) => {
  const { status, stdout, stderr } = exec(command, args, options);
  if (status !== 0)
    throw Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
};

/** Runs an ES module, given as text, against the built package; gives the JSON that it prints. */
export const evaluate = (program, options = {}) =>
  JSON.parse(
    outputOf(process.execPath, ['--input-type=module', '-e', program], {
      timeout: 50_000,
      ...options,
    }),
  );

export const tsc = (args, options = {}) =>
  exec(
    process.execPath,
    [
      `${process.cwd()}/node_modules/typescript/bin/tsc`,
      '--ignoreConfig',
      '--noEmit',
      '--strict',
      '--target',
      'es2022',
      ...args,
    ],
    options,
  ).stdout;
