import { evaluate, exec } from '../support/node.js';

export const releases = evaluate(
  `console.log(JSON.stringify((await import('./__tests__/releases/releases.js')).releases))`,
);

const isInHistory = (commit) => {
  try {
    return exec('git', ['cat-file', '-e', `${commit}^{commit}`]).status === 0;
  } catch {
    return false;
  }
};

const missing = releases.filter((commit) => !isInHistory(commit));

/** A group of tests that builds the released commits. Without them it says so, and is skipped. */
export const describeWithHistory = (title, define) => {
  if (missing.length) process.stderr.write(`SKIPPED ${title}: no git history has ${missing}\n`);
  (missing.length ? describe.skip : describe)(title, define);
};
