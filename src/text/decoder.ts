/** Some text, or the failure that stands for bytes which are not text. */
export type Piece = string | Error;

/** Decodes the next bytes, which may be cut anywhere. With `isLast`, it holds nothing back. */
export type Decode = (bytes: Uint8Array, isLast?: boolean) => Piece[];

const MARKS = Object.entries({
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
});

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
  return (bytes, isLast) => [decoder.decode(bytes, { stream: !isLast })];
};

/** Decodes in the encoding that a byte-order mark selects, or else in `fallback`. */
export const sniffingDecoder = (fallback: string, open: (encoding: string) => Decode): Decode => {
  let decode: Decode | undefined;
  let start = new Uint8Array();
  return (bytes, isLast) => {
    if (decode) return decode(bytes, isLast);
    const all = joinBytes(start, bytes);
    const [marked, mark = []] =
      MARKS.find(([, mark]) => mark.slice(0, all.length).every((byte, i) => byte === all[i])) ?? [];
    const isWhole = all.length >= mark.length;
    if (!isWhole && !isLast) {
      // Copied, since the input may reuse its buffer.
      start = all.slice();
      return [];
    }
    decode = open((isWhole && marked) || fallback);
    return decode(all, isLast);
  };
};
