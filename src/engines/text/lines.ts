import type { Piece } from './decoder.js';

/** Takes the next pieces, and gives the lines that they finish. A failure stands for its line. */
export type Cut = (pieces: Piece[], isLast?: boolean) => Piece[];

/** With no `separator`, LF, CRLF and CR end a line. */
export const createCutter = (maxLength: number, separator?: string): Cut => {
  let line = '';
  /** The last characters, which may begin a separator, and so are no part of the line yet. */
  let undecided = '';
  /** Whether the line under way has failed, so that the rest of it is skipped. */
  let spoiled = false;
  /** What to drop from the start of the next text: a byte-order mark, or the LF of a CRLF. */
  let skippable = '\uFEFF';

  const split = (text: string): string[] => {
    skippable = !separator && text.endsWith('\r') ? '\n' : '';
    // Splitting at a string is much the faster.
    if (!separator) return text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    const parts = (undecided + text).split(separator);
    const last = parts.pop()!;
    const decided = last.slice(0, 1 - separator.length || last.length);
    undecided = last.slice(decided.length);
    return [...parts, decided];
  };

  return (pieces, isLast) => {
    const lines: Piece[] = [];
    const spoil = (failure: Error): void => {
      if (!spoiled) lines.push(failure);
      spoiled = true;
      line = '';
    };
    /** Each part but the first of a text begins a new line. */
    const add = (part: string, i?: number): void => {
      if (i) {
        if (!spoiled) lines.push(line);
        spoiled = false;
        line = '';
      }
      if (!spoiled) line += part;
      if (line.length > maxLength) {
        spoil(RangeError(`splitLines met a line longer than its maxLength of ${maxLength}`));
      }
    };

    for (const piece of pieces) {
      if (typeof piece !== 'string') {
        spoil(piece);
        skippable = undecided = '';
      } else if (piece) {
        split(piece[0] === skippable ? piece.slice(1) : piece).forEach(add);
      }
    }
    if (isLast) {
      add(undecided);
      if (line) lines.push(line);
      line = undecided = '';
    }
    return lines;
  };
};
