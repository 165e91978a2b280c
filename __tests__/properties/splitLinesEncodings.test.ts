import fc from 'fast-check';
import { splitLines } from '../../src/index.js';
import { boom, END, probe } from '../support/probe.js';

const isKnown = (label) => {
  try {
    return new TextDecoder(label);
  } catch {
    return false;
  }
};

/** Every encoding of the Encoding Standard that this platform has. */
const ENCODINGS = [
  ...['utf-8', 'utf-16le', 'utf-16be', 'gbk', 'gb18030', 'big5', 'euc-jp', 'euc-kr', 'shift_jis'],
  ...['iso-2022-jp', 'ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic', 'iso-8859-8-i'],
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16].map((n) => `iso-8859-${n}`),
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((n) => `windows-${n}`),
].filter(isKnown);

/** Runs of bytes that are good, or nearly good, in one encoding or another. */
const UNITS = [
  [0x0a],
  [0x0d],
  [0x0a, 0],
  [0, 0x0a],
  [0x61],
  [0x30],
  [0xff],
  [0x80],
  [0x8f, 0xb0],
  [0xa4, 0xa2],
  [0x90, 0x30],
  [0x81, 0x30, 0x81],
  [0xc3, 0xa9],
  [0xe2, 0x82],
  [0xf0, 0x9f, 0x98, 0x80],
  [0x3d, 0xd8],
  [0x1b],
  [0x1b, 0x24],
  [0x1b, 0x24, 0x42],
  [0x1b, 0x28, 0x42],
  [0x24, 0x22],
  Array(17).fill(0x62),
];

const sizes = fc.array(fc.nat(4), { maxLength: 30, size: 'max' });
const someBytes = fc
  .array(fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...UNITS) }, fc.tuple(fc.nat(255))), {
    maxLength: 12,
    size: 'max',
  })
  .map((units) => Uint8Array.from(units.flat()));
const someText = fc.string({
  unit: fc.constantFrom('\n', '\r', 'a', 'é', '😀'),
  minLength: 1,
  maxLength: 4,
});
/** Bytes and text by turns. */
const parts = fc
  .array(fc.tuple(someBytes, someText), { maxLength: 2 })
  .chain((pairs) => fc.tuple(...pairs.flat().map(fc.constant), someBytes));

const decodeWhole = (encoding, bytes) => {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
};
const textOf = (encoding, all) =>
  all
    .map((part) => (typeof part === 'string' ? part : decodeWhole(encoding, part)))
    .join('')
    .replace(/^\uFEFF/, '');
const hasMark = (all) =>
  /^(fffe|feff|efbbbf)/.test(
    Buffer.from(all.find((part) => part.buffer && part.length) ?? []).toString('hex'),
  );

const cutUp = (all, lengths) => {
  const left = [...lengths];
  return all.flatMap((part) => {
    const chunks = [];
    for (let at = 0; at < part.length;)
      chunks.push(part.slice(at, (at += left.shift() ?? part.length)));
    return chunks;
  });
};

const heard = (options, chunks, fails) => {
  const { emit, fail, seen } = probe(splitLines(options));
  emit(...chunks);
  if (fails) fail(boom);
  emit(END);
  return seen.slice(0, fails ? -2 : -1).map((what) => what.failure?.name ?? what);
};

describe.each(ENCODINGS)('%s', (encoding) => {
  const settings = { seed: 1, numRuns: /^(iso-8859|windows|koi)/.test(encoding) ? 10 : 150 };

  test('any mix of bytes and text, cut anywhere, gives the lines of the whole', () => {
    const holds = (all, lengths) => {
      fc.pre(!hasMark(all));
      const lines = textOf(encoding, all).split(/\r\n|\r|\n/);
      expect(heard({ encoding }, cutUp(all, lengths))).toEqual(
        lines.at(-1) ? lines : lines.slice(0, -1),
      );
      const strict = { encoding, fatal: true };
      expect(heard(strict, cutUp(all, lengths))).toEqual(heard(strict, all));
    };
    fc.assert(fc.property(parts, sizes, holds), settings);
  });

  test('a failure at any point gives just the lines that were complete', () => {
    const holds = (all, lengths) => {
      fc.pre(!hasMark(all));
      const complete = textOf(encoding, all)
        .split(/\r\n|\r|\n/)
        .slice(0, -1);
      expect(heard({ encoding }, cutUp(all, lengths), true)).toEqual(complete);
    };
    fc.assert(fc.property(parts, sizes, holds), settings);
  });
});
