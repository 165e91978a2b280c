import fc from 'fast-check';
import { splitLines } from '../../src/index.js';
import { END, over, probe } from '../support/probe.js';

const textOf = (...letters) =>
  fc.string({ unit: fc.constantFrom('\n', '\r', '\r\n', 'a', ' ', ...letters), maxLength: 30 });
// U+0A0D and U+0D0A hold the bytes of CR and LF in UTF-16.
const anyText = textOf('é', '€', '😀', '\u0a0d', '\u0d0a', '\uFFFD');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const fromTable = (table) => (text) =>
  Buffer.from([...text].flatMap((letter) => table[letter] ?? letter.charCodeAt(0)));

/** Each way to store text: the texts that it can hold, how, and the options that read it. */
const forms = {
  text: [anyText, (text) => text],
  'text with a mark': [anyText, (text) => `\uFEFF${text}`],
  'UTF-8': [anyText, (text) => Buffer.from(text)],
  'UTF-8 with a mark': [anyText, (text) => Buffer.from(`\uFEFF${text}`), 'latin1'],
  'UTF-16LE': [anyText, utf16, 'utf-16le'],
  'UTF-16LE with a mark': [anyText, (text) => utf16(`\uFEFF${text}`)],
  'UTF-16BE': [anyText, (text) => utf16(text).swap16(), 'utf-16be'],
  'UTF-16BE with a mark': [anyText, (text) => utf16(`\uFEFF${text}`).swap16(), 'utf-16le'],
  'Windows-1252': [textOf('é', '€', 'ï'), fromTable({ '€': 0x80 }), 'windows-1252'],
  Shift_JIS: [textOf('あ', '表'), fromTable({ あ: [0x82, 0xa0], 表: [0x95, 0x5c] }), 'shift_jis'],
};

const cuts = fc.array(fc.nat(5), { maxLength: 40, size: 'max' });
const cutUp = (whole, sizes) => {
  let at = 0;
  return [...sizes.map((size) => whole.slice(at, (at += size))), whole.slice(at)];
};
const linesOf = (text) => {
  const lines = text.split(/\r\n|\r|\n/);
  return lines.at(-1) ? lines : lines.slice(0, -1);
};
const settings = { seed: 1, numRuns: 300 };

test.each(Object.entries(forms))(
  '%s gives the same lines however it is cut',
  (_, [texts, encode, encoding]) => {
    const holds = (text, sizes, fatal) =>
      expect(over(splitLines({ encoding, fatal }), cutUp(encode(text), sizes))).toEqual(
        linesOf(text),
      );
    fc.assert(
      fc.property(texts, cuts, fc.boolean(), (...args) => void holds(...args)),
      settings,
    );
  },
);

test('with fatal and maxLength, exactly the bad and the long lines fail, however they are cut', () => {
  const holds = (text, sizes) => {
    const bytes = Buffer.from(text).map((byte) => (byte === 33 ? 0xff : byte));
    const { emit, seen } = probe(splitLines({ fatal: true, maxLength: 4 }));
    emit(...cutUp(bytes, sizes), END);
    const expected = linesOf(text).map((line) =>
      line.includes('!') || line.length > 4 ? null : line,
    );
    expect(seen.map((what) => (what.failure ? null : what))).toEqual([...expected, END]);
  };
  fc.assert(fc.property(textOf('!', '€', 'b', 'c', 'd'), cuts, holds), {
    ...settings,
    numRuns: 2000,
  });
});
