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

  const start = (input, ...args) =>
    exec(process.execPath, ['examples/batch-lines.js', ...args], { input });
  const TEXT = 'café €\n\uFFFD\n';
  const utf16 = () => Buffer.from(`\uFEFF${TEXT}`, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16LE', utf16()],
    ['UTF-16BE', utf16().swap16()],
  ])('reads %s with no warning', (_, bytes) => {
    const stdout = 'batch 1: 2 lines\n  café €\n  \uFFFD\ndone: 2 lines in 1 batch\n';
    expect(start(bytes)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('warns once of bytes in another encoding, and reads them with --encoding', () => {
    const bytes = Buffer.from('ok\ncaf\xe9 \x80\n\xe9', 'latin1');
    expect(start(bytes).stderr).toMatch(/^warning: line 2 [^\n]*--encoding[^\n]*\n$/);
    expect(start(Buffer.from('a\xe9', 'latin1')).stderr).toMatch(/^warning: line 1 /);
    expect(start(Buffer.from('ab\n', 'utf16le')).stderr).toMatch(/^warning: .*utf-16le/);
    const { stdout, stderr } = start(bytes, '--encoding', 'windows-1252');
    expect([stdout, stderr]).toEqual([expect.stringContaining('  café €\n  é\n'), '']);
  });

  test('names a wrong argument', () => {
    expect(start('', '--encoding', 'klingon')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('klingon'),
    });
  });

  test('skips a line that is too long, and says so', () => {
    const { status, stdout, stderr } = start(`a\n${'x'.repeat(2 ** 24 + 1)}\nb`);
    // On a busy machine the long line takes more than a batch's wait.
    expect([status, stdout.match(/^ {2}.*/gm), stderr]).toEqual([
      1,
      ['  a', '  b'],
      expect.stringMatching(/^skipped a line[^\n]*\n$/),
    ]);
  });

  test('reads no further while nobody takes its output', async () => {
    const child = spawn(process.execPath, ['examples/batch-lines.js']);
    const chunk = `${'x'.repeat(99)}\n`.repeat(1000);
    const drained = () =>
      once(child.stdin, 'drain', { signal: AbortSignal.timeout(1500) }).catch(() => {});
    child.stdin.write(chunk);
    await once(child.stdout, 'readable');
    let chunks = 1;
    while (++chunks < 200 && (child.stdin.write(chunk) || (await drained())));
    child.stdin.end();
    const output = String(Buffer.concat(await child.stdout.toArray()));
    expect([chunks < 50, output.match(/done: (\d+)/)[1]]).toEqual([true, `${chunks * 1000}`]);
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
