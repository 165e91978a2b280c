/** The source of a run, or one of its operators. */
export interface InspectedStage {
  readonly name: string;
  /** The `file:line:column` at which it was made, if an inspector was on by then. */
  readonly site: string | undefined;
  /** How many values it has emitted. */
  readonly values: number;
  /** How many failures have arisen at it. */
  readonly failures: number;
  /** Its latest value. */
  readonly last: unknown;
}

/** A chain that is running, or a plain listener of a store. */
export interface InspectedRun {
  readonly id: number;
  /** The `id` of the run for which this one was started. */
  readonly parent: number | undefined;
  /** The `file:line:column` of the call that subscribed. */
  readonly site: string | undefined;
  /** The source, and then each operator. */
  readonly stages: readonly InspectedStage[];
}

/** Something that has happened in a run. Its `run` and `stage` go on counting. */
export type InspectorEvent =
  | {
      readonly kind: 'value' | 'failure';
      readonly run: InspectedRun;
      readonly stage: InspectedStage;
      readonly value: unknown;
    }
  | {
      readonly kind: 'start' | 'end' | 'leave';
      readonly run: InspectedRun;
      readonly stage: undefined;
      readonly value: undefined;
    };

export interface InspectOptions {
  /** In a browser, reads the source maps of the page's own scripts, so that sites are the lines that you wrote. */
  sourceMaps?: boolean;
}

/** Sees each run that has started since it was made. Its functions work detached. */
export interface Inspector {
  /** The runs that are open now, oldest first, as a copy in plain data. */
  runs: () => InspectedRun[];
  /** The open runs as text, with inner runs under their parents. */
  report: () => string;
  /** Calls `listener` with all that happens in those runs. Returns the way to stop that. */
  watch: (listener: (event: InspectorEvent) => void) => () => void;
  /** Ends all this, and lets go of all that it holds. */
  stop: () => void;
}
