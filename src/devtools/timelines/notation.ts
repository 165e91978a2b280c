import { preview } from '../../engines/text/preview.js';
import { isEqual } from './isEqual.js';

/** For each frame, its marks: `#`, `|`, and the characters of values. */
export type Frames = string[][];

export const parse = (text: string): Frames => {
  const frames: Frames = [];
  let openedAt: number | undefined;
  let hasEnded = false;
  let position = 0;
  const refuse = (what: string, at = position): never => {
    throw SyntaxError(`${what} at position ${at} of the timeline ${JSON.stringify(text)}`);
  };

  for (const mark of text) {
    const isInGroup = openedAt !== undefined;
    if (mark === ')') {
      if (!isInGroup) refuse('a ) with no (');
      if (!frames.at(-1)!.length) refuse('an empty group');
      openedAt = undefined;
    } else if (mark.trim()) {
      if (hasEnded) refuse(`a ${mark} after the end`);
      if (isInGroup && '(-'.includes(mark)) refuse(`a ${mark} inside a group`);
      if (!isInGroup) frames.push([]);
      if (mark === '(') openedAt = position;
      else if (mark !== '-') frames.at(-1)!.push(mark);
      hasEnded = mark === '|';
    }
    position += mark.length;
  }
  if (openedAt !== undefined) refuse('a ( that is never closed', openedAt);
  return frames;
};

/** `frames` may have holes, and has no empty frame at its end. */
export const format = (frames: Frames): string =>
  Array.from(frames, (marks = ['-']) => (marks.length > 1 ? `(${marks.join('')})` : marks[0])).join(
    '',
  );

/** JSON would show `NaN` as `null`, and a `Map` or an error as `{}`. */
const jsonOf = (value: unknown): string | undefined => {
  try {
    const json = JSON.stringify(value);
    return json === 'null' || json === '{}' ? undefined : json;
  } catch {
    return undefined;
  }
};

/** The character that `values` has for `value`, or else one of its own. */
export const markOf = (value: unknown, values: object): string => {
  for (const [mark, entry] of Object.entries(values)) {
    if (/^[^-#|()\s]$/u.test(mark) && isEqual(entry, value)) return mark;
  }
  const isSimple = typeof value === 'string' || typeof value === 'number';
  // A character that `values` has stands for that entry, which this is not.
  if (isSimple && /^[\p{L}\p{N}]$/u.test(`${value}`) && !Object.hasOwn(values, value))
    return `${value}`;
  return `<${jsonOf(value) ?? preview(value)}>`;
};
