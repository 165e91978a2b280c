// All in this folder helps a developer, and the production build leaves it out. There a call that is
// a statement is gone, arguments and all, and those that scripts/aids.js lists leave a value.

/** What `named` and `composed` put on an operator, or on the `connect` of a source. */
export interface Label {
  stageName?: string;
  composedOf?: object[];
}

/** A listener of a pipeline, as far as an inspector needs it. */
export interface Joiner {
  observer?: object;
  receiver?: unknown;
}

/**
 * What the library tells an inspector. Those methods that take the user's site count the frames of
 * the stack, so an aid calls them directly, and a public function calls that aid.
 */
export interface Hub {
  /** `thing` has been named, by a function that is `depth` calls below the public one. */
  onNamed: (thing: Label, depth?: number) => void;
  /** The user's call starts the next run, unless something else is known to start `listener`. */
  onCall: (listener?: unknown, title?: string) => void;
  /** The user's call will start runs later, through `key`. */
  onPlan: (key: object, title: string) => void;
  /** The next run is started for `key`. */
  onStartFor: (key: object) => void;
  /** What is started for `child` is started for `parent`, or else as the next run would be. */
  onLink: (child: object | undefined, parent?: object) => void;
  /** Gives the operators with which to build a run, so that it is seen. */
  onRun: <T extends object>(owner: string | object, source: object | undefined, given: T[]) => T[];
  /** Subscribes `listener` to `store`, so that it is seen. */
  onListen: <L>(store: object, subscribe: (listener: L) => () => void, listener: L) => () => void;
  /** The hub of 1.3.0 has none of the rest. This has `listener` seen by those who do not see the run. */
  onJoin?: (pipeline: object, outlet: object | undefined, listener: Joiner) => void;
  onPart?: (kind: 'end' | 'leave', listeners: (object | undefined)[]) => void;
  /** A failure has arisen in what was started for `key`, and will go no further. */
  onRecover?: (key: object, error: unknown) => void;
}

/**
 * The hub is there while an inspector is on, where every copy of the package finds it. That is not
 * `globalThis`, on which looking for a property that is missing takes several times as long.
 */
export const hub = (): Hub | undefined => (Object as { preactor?: Hub }).preactor;
