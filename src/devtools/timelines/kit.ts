import type { Source } from '../../kernel/runtime/types.js';

/** A source that plays a timeline. */
export interface TimelineSource<T> extends Source<T, 'data', 'error'> {
  /**
   * For each listener, the frames in which it came and went, counted from the start of `record`.
   * The second is `Infinity` while it listens.
   */
  readonly spans: [from: number, to: number][];
}

type CharactersOf<Text extends string, Found = never> = string extends Text
  ? string
  : Text extends `${infer First}${infer Rest}`
    ? CharactersOf<Rest, Found | First>
    : Found;

/** The characters of a timeline that stand for themselves, since `Values` does not have them. */
type Unmapped<Text extends string, Values> = string extends Text
  ? never
  : Exclude<
      CharactersOf<Text>,
      '-' | '#' | '|' | '(' | ')' | ' ' | `${keyof Values & (string | number)}`
    >;

export interface RecordOptions<T> {
  /** The most frames to record. By default 200. */
  frames?: number;
  /** A value that deeply equals an entry of this is written as its character. */
  values?: object;
  /** Gives the text of a value in the timeline. It wins over `values`. */
  show?: (value: T) => string;
}

/** What `timelines` gives. Its functions work detached. */
export interface Timelines {
  source: {
    /** A source that plays `text` for each listener. Each value is its character. */
    (text: string): TimelineSource<string>;
    /** A source that plays `text` for each listener. `values` has the value of a character, and the error of `#`. */
    <Text extends string, Values extends object>(
      text: Text,
      values: Values,
    ): TimelineSource<Values[Exclude<keyof Values, '#'>] | Unmapped<Text, Values>>;
  };
  hot: {
    /** A source that plays `text` once, from frame 0 of `record`, whoever listens. */
    (text: string): TimelineSource<string>;
    /** The same, with the value of a character, and the error of `#`, in `values`. */
    <Text extends string, Values extends object>(
      text: Text,
      values: Values,
    ): TimelineSource<Values[Exclude<keyof Values, '#'>] | Unmapped<Text, Values>>;
  };
  /** Listens to `source`, moves the clock on until it ends, and gives the timeline of what came. */
  record: <T>(source: Source<T>, options?: RecordOptions<T>) => Promise<string>;
}
