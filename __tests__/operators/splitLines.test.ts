import { array, iterate, splitLines, take, transduce } from '../../src/index.js';
import { END, failure, over, probe, refusal } from '../support/probe.js';

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const named = (name, message) =>
  failure(expect.objectContaining({ name, message: expect.stringContaining(message) }));

test('ends a line at LF, CRLF and CR, counts empty ones, and flushes an unfinished one', () => {
  expect(over(splitLines(), ['a\n\nb\r', '', '\nc\r\rd'])).toEqual(['a', '', 'b', 'c', '', 'd']);
  expect(over(splitLines(), ['a\n'])).toEqual(['a']);
  expect(over(splitLines(), [])).toEqual([]);
});

test('emits a line as soon as it has ended', () => {
  const { emit, seen } = probe(splitLines());
  emit(bytes('\n'), bytes('a\r'));
  expect(seen).toEqual(['', 'a']);
});

test('takes any view of bytes, and a buffer', () => {
  const { buffer } = new Uint8Array(bytes('xa\nb\n'));
  expect(over(splitLines(), [new DataView(buffer, 1, 2), buffer])).toEqual(['a', 'xa', 'b']);
});

test('drops one byte-order mark, which overrides the encoding', () => {
  expect(over(splitLines(), ['\uFEFF\uFEFFa\n\uFEFFb'])).toEqual(['\uFEFFa', '\uFEFFb']);
  expect(over(splitLines({ encoding: 'latin1' }), [bytes('\uFEFFé')])).toEqual(['é']);
});

test('reads bytes that only begin like a byte-order mark, from a buffer that is reused', () => {
  function* reusing() {
    const buffer = Buffer.of(0xef);
    yield buffer;
    yield buffer.fill(0xbb);
  }
  expect(transduce(splitLines({ encoding: 'windows-1252' }), array, reusing())).toEqual(['ï»']);
});

test('reads a code page', () => {
  expect(over(splitLines({ encoding: 'windows-1252' }), [bytes([0x80, 0xe9])])).toEqual(['€é']);
});

test('turns bad bytes into U+FFFD, also at the end', () => {
  expect(over(splitLines(), [bytes('a', [0xff], '\nb', [0xe2, 0x82])])).toEqual([
    'a\uFFFD',
    'b\uFFFD',
  ]);
});

test('with fatal, gives one failure in the place of each bad line, and loses no other', () => {
  const { emit, seen } = probe(splitLines({ fatal: true }));
  emit(bytes('\uFFFD\na\r', [0xff, 0xff], '\nb\nc', [0xff]), bytes([0xff], '\r\nd\n', [0xe2]), END);
  const bad = named('TypeError', 'not utf-8');
  expect(seen).toEqual(['\uFFFD', 'a', bad, 'b', bad, 'd', bad, END]);
});

test('with fatal, fails on half a unit of UTF-16', () => {
  const { emit, seen } = probe(splitLines({ encoding: 'utf-16be', fatal: true }));
  emit(bytes([0, 97, 0, 10, 0]), END);
  expect(seen).toEqual(['a', named('TypeError', 'not utf-16be'), END]);
});

test('gives one RangeError for a line past maxLength, and skips it', () => {
  const { emit, seen } = probe(splitLines({ maxLength: 2 }));
  emit('ab\nabc\nc\nab', 'c', 'defg', 'h\nd\nlong', END);
  const long = named('RangeError', 'maxLength');
  expect(seen).toEqual(['ab', long, 'c', long, 'd', long, END]);
});

test('over a collection, gives no line from after its failure', () => {
  const lines = iterate(splitLines({ maxLength: 2 }), ['a\nlong\nb\nc']);
  expect(lines.next().value).toBe('a');
  expect(() => lines.next()).toThrow('maxLength');
});

test('passes a stop on', () => {
  expect(over([splitLines(), take(1)], ['a\nb\nc'])).toEqual(['a']);
});

test('fails on a chunk that is neither text nor bytes', () => {
  for (const chunk of [1, null])
    expect(() => transduce(splitLines(), array, [chunk])).toThrow(refusal('splitLines'));
});

test('names an encoding that it does not know', () => {
  expect(() => splitLines({ encoding: 'klingon' })).toThrow(refusal('splitLines', 'RangeError'));
});

test('keeps bytes and text in their order', () => {
  expect(over(splitLines(), [bytes('café'), '\n', bytes('next')])).toEqual(['café', 'next']);
  expect(over(splitLines(), [bytes([0xc3]), '', bytes([0xa9, 0xc3]), 'a'])).toEqual(['é\uFFFDa']);
});

test('takes bad bytes of gb18030 in small chunks', () => {
  const chunks = [[0x61, 0x90, 0x30], [0x0a], [0x62, 0x0a]].map((chunk) => bytes(chunk));
  expect(over(splitLines({ encoding: 'gb18030' }), chunks)).toEqual([
    expect.stringMatching(/^a\uFFFD/),
    'b',
  ]);
});

test('reads a lone byte that could have begun a byte-order mark', () => {
  expect(over(splitLines({ encoding: 'latin1' }), [bytes([0xff])])).toEqual(['ÿ']);
});
