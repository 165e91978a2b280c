import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { exec, outputOf } from '../support/node.js';

const npm = (script, input) => outputOf('npm', ['run', '--silent', script], { input });

describe('npm start', () => {
  test('prints every line once, in batches, the unfinished last one included', () => {
    const lines = Array.from({ length: 1050 }, (_, i) => (i % 7 ? `línea ${i}` : ''));
    const output = npm('start', lines.join('\r\n')).split('\n');
    expect(output.filter((line) => line.startsWith('  ')).map((line) => line.slice(2))).toEqual(
      lines,
    );
    expect(output.at(-2)).toMatch(/^done: 1050 lines in 1\d batches$/);
  });

  test('exits on an empty input', () => {
    expect(npm('start', '')).toBe('done: 0 lines in 0 batches\n');
  });

  test('prints a batch while the input is still open', async () => {
    const child = spawn(process.execPath, ['examples/batch-lines.js']);
    child.stdin.write('one\n');
    expect(String(await once(child.stdout, 'data'))).toMatch(/^batch 1: 1 line\n/);
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test('says what to type at a terminal', () => {
    const atTerminal = ['--import', 'data:text/javascript,process.stdin.isTTY=true'];
    expect(exec(process.execPath, [...atTerminal, 'examples/batch-lines.js']).stdout).toMatch(
      /^Type .*Ctrl\+D/s,
    );
  });
});

test('the node demo joins every two lines', () => {
  expect(npm('node-demo', 'a\nb\n\nc\nd')).toBe('joined: a b\njoined:  c\nunpaired: d\n');
});
