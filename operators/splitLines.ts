import { named } from '../src/kernel/aids/naming.js';
import { warnOfUnknown } from '../src/kernel/aids/warn.js';
import { insist } from '../src/kernel/checks/insist.js';
import { needCount } from '../src/kernel/checks/numbers.js';
import { need, needFlag, needOptions } from '../src/kernel/checks/checks.js';
import { compose } from '../src/kernel/protocol/compose.js';
import { feed } from '../src/kernel/protocol/feed.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Failed, Operator } from '../src/kernel/protocol/types.js';
import { lenientDecoder, sniffingDecoder, type Piece } from '../src/engines/text/decoder.js';
import { createCutter } from '../src/engines/text/lines.js';
import { END, markTheEnd } from '../src/engines/text/markTheEnd.js';
import { strictDecoder } from '../src/engines/text/strictDecoder.js';
import { map } from './map.js';
import type { SplitLinesOptions } from '../src/kernel/protocol/optionTypes.js';

type Chunk = string | ArrayBufferView | ArrayBuffer;

/** An operator of its own, so that in a pipeline a failure costs its line and not its chunk. */
const raisingFailures = /* @__PURE__ */ map((line: Piece) => {
  if (typeof line !== 'string') throw line;
  return line;
});

const bytesOf = (chunk: Exclude<Chunk, string>): Uint8Array => {
  insist(chunk?.byteLength >= 0, 'splitLines', 'text or bytes');
  return ArrayBuffer.isView(chunk)
    ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    : new Uint8Array(chunk);
};

const checkEncoding = (encoding: string): void => {
  try {
    new TextDecoder(encoding);
  } catch (cause) {
    throw RangeError(`splitLines needs a known encoding, not ${encoding}`, { cause });
  }
};

/**
 * Turns chunks of text or bytes into lines, wherever the chunks are cut. LF, CRLF and CR end a
 * line, or else your `separator`. The end emits an unfinished line, unless the input has failed.
 *
 * @example
 * flow(of('one\ntw', 'o\n'), splitLines()).subscribe(console.log); // logs 'one', 'two'
 */
export const splitLines = (options: SplitLinesOptions = {}): Operator<Chunk, string> => {
  needOptions(options, 'splitLines');
  warnOfUnknown('splitLines', options, ['separator', 'encoding', 'fatal', 'maxLength']);
  const { separator, encoding = 'utf-8', fatal = false, maxLength = 2 ** 24 } = options;
  need(
    separator === undefined || typeof separator === 'string',
    'splitLines',
    'a string as its separator',
  );
  insist(separator !== '', 'splitLines', 'a separator');
  need(typeof encoding === 'string', 'splitLines', 'the name of an encoding');
  // Text needs no decoder, and not every platform has one.
  if (encoding !== 'utf-8') checkEncoding(encoding);
  needFlag(fatal, 'splitLines');
  needCount(maxLength, 'splitLines', 'a maxLength', 0);

  const cutting = stepwise<Chunk, Piece>((next) => {
    const decode = sniffingDecoder(encoding, (label) =>
      (fatal ? strictDecoder : lenientDecoder)(label, separator),
    );
    const cut = createCutter(maxLength, separator);
    let mayHoldBytes = false;
    // Over a collection the end still comes after an exception, when the lines between are lost.
    let interrupted = false;
    const takeHeld = (): Piece[] => {
      const pieces = mayHoldBytes ? decode(new Uint8Array(), true) : [];
      mayHoldBytes = false;
      return pieces;
    };
    const linesOf = (chunk: Chunk): Piece[] => {
      if (typeof chunk === 'string') return chunk ? cut([...takeHeld(), chunk]) : [];
      if (chunk === END) return cut(takeHeld(), true);
      const bytes = bytesOf(chunk);
      mayHoldBytes ||= bytes.length > 0;
      return cut(decode(bytes));
    };
    return (acc, chunk) => {
      if (chunk === END && (interrupted || (acc as Failed | undefined)?.hasInputFailed)) return acc;
      const lines = linesOf(chunk);
      interrupted = true;
      acc = feed(next, acc, lines, 'splitLines');
      interrupted = false;
      return acc;
    };
  });
  return named(
    'splitLines',
    compose(markTheEnd as Operator<Chunk, Chunk>, cutting, raisingFailures),
  );
};

export default splitLines;
