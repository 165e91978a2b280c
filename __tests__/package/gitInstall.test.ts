import { copyCheckout, installInto, scratchFolder } from '../support/install.js';
import { evaluate, outputOf } from '../support/node.js';

const folder = scratchFolder();

test('it installs from a git URL, building itself on the way', () => {
  const cwd = `${folder}/repository`;
  copyCheckout(cwd);
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'copy']])
    outputOf('git', args, { cwd });
  installInto(`${folder}/app`, `git+file://${cwd}`);

  const program = `
    import { array, from, pipe, take, toPromise } from 'preactor';
    console.log(JSON.stringify(await toPromise(pipe(from('abc'), take(2)), array)));`;
  expect(evaluate(program, { cwd: `${folder}/app` })).toEqual(['a', 'b']);
}, 300_000);
