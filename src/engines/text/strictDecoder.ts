import { joinBytes, type Decode, type Piece } from './decoder.js';

const STREAM = { stream: true };

/**
 * Gives a failure for bad bytes. `TextDecoder` refuses all that it is given at once, so bytes that
 * it refuses are decoded again a line at a time, and no good line is lost with a bad one. A
 * `separator` may be any bytes, so with one they are decoded a unit at a time.
 */
export const strictDecoder = (label: string, separator?: string): Decode => {
  const open = () => new TextDecoder(label, { fatal: true, ignoreBOM: true });
  let decoder = open();
  const { encoding } = decoder;
  const width = encoding.startsWith('utf-16') ? 2 : 1;
  /** Half a unit of UTF-16. */
  let odd = new Uint8Array();

  const decode = (bytes: Uint8Array, options?: TextDecodeOptions): Piece => {
    try {
      return decoder.decode(bytes, options);
    } catch (cause) {
      decoder = open();
      return TypeError(`splitLines met bytes that are not ${encoding}`, { cause });
    }
  };

  /** Decodes from `start` through the next place where a line may end. Returns where it got to. */
  const decodeLine = (bytes: Uint8Array, start: number, pieces: Piece[]): number => {
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    let end = start;
    let mayEnd: unknown;
    for (; end < bytes.length && !mayEnd; end += width) {
      const unit = width === 1 ? bytes[end] : view.getUint16(end, encoding === 'utf-16le');
      mayEnd = separator || unit === 10 || unit === 13;
    }
    const piece = decode(bytes.subarray(start, end), STREAM);
    pieces.push(piece);
    // The last unit may be good, and end the line.
    if (typeof piece !== 'string') pieces.push(decode(bytes.subarray(end - width, end), STREAM));
    return end;
  };

  return (given, isLast) => {
    const all = joinBytes(odd, given);
    const bytes = all.subarray(0, all.length - (all.length % width));
    odd = all.slice(bytes.length);

    const pieces: Piece[] = [];
    // Once it has given something the decoder holds nothing, so what follows can be tried twice.
    let done = 0;
    while (done < bytes.length && !pieces.at(-1)) done = decodeLine(bytes, done, pieces);
    const rest = decode(bytes.subarray(done), STREAM);
    if (typeof rest === 'string') pieces.push(rest);
    else while (done < bytes.length) done = decodeLine(bytes, done, pieces);
    if (isLast) {
      pieces.push(decode(odd));
      odd = new Uint8Array();
    }
    return pieces;
  };
};
