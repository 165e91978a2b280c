/** Some text, or the failure that stands for bytes which are not text. */
export type Piece = string | Error;

/**
 * Decodes the next bytes, which may be cut anywhere. With `isLast`, it holds nothing back, and
 * whatever it is given later starts afresh.
 */
export type Decode = (bytes: Uint8Array, isLast?: boolean) => Piece[];

const MARKS = [
  { encoding: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', mark: [0xfe, 0xff] },
];

export const joinBytes = (a: Uint8Array, b: Uint8Array): Uint8Array => {
  if (!a.length) return b;
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
};

/** Holds back the last bytes that it has been given, as many as `countHeld` says, for `decode`. */
const holdingBack = (countHeld: (bytes: Uint8Array) => number, decode: Decode): Decode => {
  let held = new Uint8Array();
  return (bytes, isLast) => {
    const all = joinBytes(held, bytes);
    const ready = all.length - (isLast ? 0 : countHeld(all));
    // Copied, since the input may reuse its buffer.
    held = all.slice(ready);
    return decode(all.subarray(0, ready), isLast);
  };
};

/** The bytes of a last UTF-8 character that may be unfinished. */
const lastCharacter = (bytes: Uint8Array): number => {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
  return tail[lead] >= 0xc0 ? tail.length - lead : 0;
};

/** All of an unfinished line that is short, and the last 8 bytes of a longer one. */
const endOfLine = (bytes: Uint8Array, separator = ''): number => {
  const tail = bytes.subarray(-16);
  const unfinished =
    tail.length -
    1 -
    tail.findLastIndex(
      (byte) => byte === 10 || byte === 13 || separator.endsWith(String.fromCharCode(byte)),
    );
  return unfinished < 16 ? unfinished : 8;
};

/** Turns bad bytes into U+FFFD. Like every decoder here, it leaves a byte-order mark in the text. */
export const lenientDecoder = (encoding: string, separator?: string): Decode => {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  // Node decodes UTF-8 twice as fast, into strings of half the size, if it need not stream. That
  // holds a last character back, which may be the separator for which somebody waits.
  if (decoder.encoding === 'utf-8' && !separator) {
    return holdingBack(lastCharacter, (bytes) => [decoder.decode(bytes)]);
  }
  // Any other always streams: else Node takes a short cut for Windows-1252, which loses a first 0xFF.
  const stream: Decode = (bytes, isLast) => [
    decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : ''),
  ];
  // Node throws if the bad bytes that it holds come to more characters than a small chunk has room
  // for. So where a character has several bytes, it gets no small chunk in the midst of a line.
  return /^(big5|euc|gb|iso-2022|shift)/.test(decoder.encoding)
    ? holdingBack((bytes) => endOfLine(bytes, separator), stream)
    : stream;
};

/** Decodes in the encoding that a byte-order mark selects, or else in `fallback`. */
export const sniffingDecoder = (fallback: string, open: (encoding: string) => Decode): Decode => {
  let decode: Decode | undefined;
  let start = new Uint8Array();
  return (bytes, isLast) => {
    if (decode) return decode(bytes, isLast);
    const all = joinBytes(start, bytes);
    const found = MARKS.find(({ mark }) => mark.every((byte, i) => (all[i] ?? byte) === byte));
    const isPartOfMark = found && all.length < found.mark.length;
    if (isPartOfMark && !isLast) {
      // Copied, since the input may reuse its buffer.
      start = all.slice();
      return [];
    }
    decode = open(found && !isPartOfMark ? found.encoding : fallback);
    return decode(all, isLast);
  };
};
