// Reads a source map, by ECMA-426. Whatever is malformed makes it throw.

interface PlainMap {
  sourceRoot?: string | null;
  sources: (string | null)[];
  mappings: string;
}

interface IndexMap {
  sections: { offset: { line: number; column: number }; map: SourceMap }[];
}

export type SourceMap = PlainMap | IndexMap;

/** Lines and columns count from 0. */
export type Original = [source: string, line: number, column: number];
export type Lookup = (line: number, column: number) => Original | undefined;

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** The numbers of one segment, which are written in base 64, five bits at a time. */
const numbersOf = (segment: string): number[] => {
  const numbers: number[] = [];
  let [bits, weight] = [0, 1];
  for (const character of segment) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0) throw SyntaxError('no digit of a source map');
    bits += (digit % 32) * weight;
    weight *= 32;
    if (digit < 32) {
      numbers.push(bits % 2 ? -(bits >>> 1) : bits >>> 1);
      [bits, weight] = [0, 1];
    }
  }
  return numbers;
};

/** The index of a source, and a line and a column in it. A segment gives the step from the one before. */
type Position = [number, number, number];

/** Follows one line's segments on from `position`, and shows `see` where each leads. Gives the last. */
const walk = (
  line: string,
  position: Position,
  see?: (column: number, to?: Position) => void,
): Position => {
  let column = 0;
  for (const [segment] of line.matchAll(/[^,]+/g)) {
    const [step, ...steps] = numbersOf(segment);
    const isMapped = steps.length >= 3;
    if (isMapped)
      position = [position[0] + steps[0], position[1] + steps[1], position[2] + steps[2]];
    see?.((column += step), isMapped ? position : undefined);
  }
  return position;
};

type Segment = [column: number, to?: Position];

/** The segment that covers `column`: the nearest at or before it, and of several there the first. */
const segmentAt = (sorted: Segment[], column: number): Segment | undefined => {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle][0] <= column) low = middle + 1;
    else high = middle;
  }
  while (low > 1 && sorted[low - 2][0] === sorted[low - 1][0]) low--;
  return sorted[low - 1];
};

/** Decodes no further than it is asked. It keeps where each line starts, and the lines asked for. */
const inPlainMap = ({ sourceRoot, sources, mappings }: PlainMap): Lookup => {
  const lines = mappings.split(';');
  const starts: Position[] = [[0, 0, 0]];
  const decoded: Segment[][] = [];
  const decode = (line: number): Segment[] => {
    while (starts.length <= line) starts.push(walk(lines[starts.length - 1], starts.at(-1)!));
    const segments: Segment[] = [];
    starts[line + 1] = walk(lines[line], starts[line], (...segment) => segments.push(segment));
    return segments.sort(([a], [b]) => a - b);
  };
  const root = sourceRoot ? sourceRoot.replace(/\/?$/, '/') : '';
  return (line, column) => {
    if (line >= lines.length) return;
    const found = segmentAt((decoded[line] ??= decode(line)), column)?.[1];
    const source = found && sources[found[0]];
    if (typeof source === 'string') return [root + source, found![1], found![2]];
  };
};

const inIndexMap = ({ sections }: IndexMap): Lookup => {
  const lookups: Lookup[] = [];
  return (line, column) => {
    const i = sections.findLastIndex(
      ({ offset }) => offset.line < line || (offset.line === line && offset.column <= column),
    );
    if (i < 0) return;
    const { offset, map } = sections[i];
    return (lookups[i] ??= lookupIn(map))(
      line - offset.line,
      offset.line < line ? column : column - offset.column,
    );
  };
};

/** Gives the way to find where a place in the generated code came from. */
export const lookupIn = (map: SourceMap): Lookup =>
  'sections' in map ? inIndexMap(map) : inPlainMap(map);
