/** Some text, or the failure that stands for bytes which are not text. */
export type Piece = string | Error;

/** Decodes the next bytes, which may be cut anywhere. With `isLast`, it holds nothing back. */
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

/** Turns bad bytes into U+FFFD. Like every decoder here, it leaves a byte-order mark in the text. */
export const lenientDecoder = (encoding: string): Decode => {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  if (decoder.encoding !== 'utf-8') {
    return (bytes, isLast) => [decoder.decode(bytes, { stream: !isLast })];
  }
  // Node decodes UTF-8 twice as fast, into strings of half the size, if it need not stream. So the
  // bytes of a character that may be unfinished are held back here.
  let held = new Uint8Array();
  return (bytes, isLast) => {
    const all = joinBytes(held, bytes);
    const tail = all.subarray(-3);
    const lead = tail.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
    held = tail.slice(!isLast && tail[lead] >= 0xc0 ? lead : 3);
    return [decoder.decode(all.subarray(0, all.length - held.length))];
  };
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
