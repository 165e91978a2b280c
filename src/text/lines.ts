import type { Piece } from './decoder.js';

/** Takes the next pieces, and gives the lines that they finish. A failure stands for its line. */
export type Cut = (pieces: Piece[], isLast?: boolean) => Piece[];

export const createCutter = (maxLength: number): Cut => {
  let line = '';
  /** Whether the line under way has failed, so that the rest of it is skipped. */
  let spoiled = false;
  /** What to drop from the start of the next text: a byte-order mark, or the LF of a CRLF. */
  let skippable = '\uFEFF';

  return (pieces, isLast) => {
    const lines: Piece[] = [];
    const spoil = (failure: Error): void => {
      if (!spoiled) lines.push(failure);
      spoiled = true;
      line = '';
    };

    for (const piece of pieces) {
      if (typeof piece !== 'string') {
        spoil(piece);
        skippable = '';
      } else if (piece) {
        const text = piece[0] === skippable ? piece.slice(1) : piece;
        skippable = text.endsWith('\r') ? '\n' : '';
        // Splitting at a string is much the faster.
        text.split(text.includes('\r') ? /\r\n?|\n/ : '\n').forEach((part, i) => {
          if (i) {
            if (!spoiled) lines.push(line);
            spoiled = false;
            line = '';
          }
          if (!spoiled) line += part;
          if (line.length > maxLength) {
            spoil(RangeError(`splitLines met a line longer than its maxLength of ${maxLength}`));
          }
        });
      }
    }
    if (isLast && line) {
      lines.push(line);
      line = '';
    }
    return lines;
  };
};
