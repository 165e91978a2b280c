import fc from 'fast-check';
import { splitLines } from '../../src/index.js';
import { END, over, probe, refusal } from '../support/probe.js';

const textOf = (letters, limits) => fc.string({ unit: fc.constantFrom(...letters), ...limits });
const cuts = fc.array(fc.nat(5), { maxLength: 40, size: 'max' });
const cutUp = (whole, sizes) => {
  let at = 0;
  return [...sizes.map((size) => whole.slice(at, (at += size))), whole.slice(at)];
};
const linesOf = (text, separator) => {
  const lines = text.split(separator);
  return lines.at(-1) ? lines : lines.slice(0, -1);
};

const LETTERS = [...'aab.\0\r\n€😀'];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const shiftJis = (text) =>
  Buffer.from(
    [...text].flatMap((letter) => ({ 表: [0x95, 0x5c] })[letter] ?? letter.charCodeAt(0)),
  );
const forms = {
  text: [LETTERS, (text) => text],
  'UTF-8': [LETTERS, (text) => Buffer.from(text)],
  'UTF-8 with a mark': [LETTERS, (text) => Buffer.from(`\uFEFF${text}`)],
  'UTF-16LE': [LETTERS, utf16, 'utf-16le'],
  'UTF-16BE with a mark': [LETTERS, (text) => utf16(`\uFEFF${text}`).swap16()],
  Shift_JIS: [[...'a\\\n表'], shiftJis, 'shift_jis'],
};

test.each(Object.entries(forms))(
  '%s is split as a string is, however it is cut',
  (_, [letters, encode, encoding]) => {
    const holds = (text, separator, sizes, fatal) => {
      const lines = over(splitLines({ separator, encoding, fatal }), cutUp(encode(text), sizes));
      expect(lines).toEqual(linesOf(text, separator));
    };
    const separators = textOf(letters, { minLength: 1, maxLength: 3 });
    const texts = textOf(letters, { maxLength: 40, size: 'max' });
    fc.assert(fc.property(texts, separators, cuts, fc.boolean(), holds), { seed: 1, numRuns: 400 });
  },
);

test.each([true, false])(
  'with fatal %s, bad bytes and maxLength cost just their lines, however they are cut',
  (fatal) => {
    // `!` is a byte that is never right, and `?` one that begins a character which never comes.
    const holds = (text, separator, sizes) => {
      const bytes = Buffer.from(text).map((byte) => ({ 33: 0xff, 63: 0xe2 })[byte] ?? byte);
      const { emit, seen } = probe(splitLines({ separator, fatal, maxLength: 3 }));
      emit(...cutUp(bytes, sizes), END);
      const expected = linesOf(text, separator).map((line) =>
        (fatal && /[!?]/.test(line)) || line.length > 3 ? null : line.replace(/[!?]/g, '\uFFFD'),
      );
      expect(seen.map((what) => (what.failure ? null : what))).toEqual([...expected, END]);
    };
    const texts = textOf([...'!?aa€€\n\0\0'], { maxLength: 30, size: 'max' });
    fc.assert(fc.property(texts, fc.constantFrom('\0', '€', 'a€', 'aa', '€\0€'), cuts, holds), {
      seed: 1,
      numRuns: 2000,
    });
  },
);

test.each([
  ['> ', 'utf-8'],
  ['❯', 'utf-8'],
  ['> ', 'gbk'],
])('a line comes as soon as the prompt %j has, in %s', (separator, encoding) => {
  for (const fatal of [false, true]) {
    const { emit, seen } = probe(splitLines({ separator, encoding, fatal }));
    emit(Buffer.from(`ok${separator}`));
    expect(seen).toEqual(['ok']);
  }
});

test('an empty separator is refused in every build', () => {
  expect(() => splitLines({ separator: '' })).toThrow(refusal('splitLines'));
});

test.defaultBuild('refuses a separator that is no string', () => {
  for (const separator of [/;/, 0, null, [';']])
    expect(() => splitLines({ separator })).toThrow(refusal('splitLines'));
});
