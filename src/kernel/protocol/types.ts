/** An accumulator that asks for the run to stop. */
export interface Reduced<Acc = unknown> {
  readonly '@@transducer/reduced': true;
  readonly '@@transducer/value': Acc;
}

/** A reducer object: it starts an `Acc`, folds values of `In` into it, and finishes it as `Out`. */
export interface Reducer<In, Out = unknown, Acc = Out> {
  '@@transducer/init': () => Acc;
  '@@transducer/step': (acc: Acc, value: In) => Acc | Reduced<Acc>;
  '@@transducer/result': (acc: Acc) => Out;
}

/** Takes a value, and returns the accumulator, reduced if no more values are wanted. */
export type Step<In> = (acc: unknown, value: In) => unknown;

/** A link of a running chain. The accumulator is not its own, so it only passes it along. */
export type Transformer<In> = Reducer<In, unknown, unknown>;

/**
 * The transformer that an operator makes. `'@@preactor/out'` exists in the types alone: with
 * `input` below, it lets inference run from left to right, against the direction in which
 * transducers are built.
 */
export type Stage<In, Out> = Transformer<In> & { readonly '@@preactor/out'?: [Out] };

/** A transducer from values of `In` to values of `Out`. `input` is never passed. */
export type Operator<In, Out> = (next: Transformer<Out>, input?: [In]) => Stage<In, Out>;

/**
 * An `Operator` that infers nothing from the one after it, as `map`, `filter` and `tap` give. So
 * `any` stays `any`, and a callback's result gets the type that the chain is declared to have.
 */
export type Passing<In, Out = In> = (
  next: Transformer<NoInfer<Out>>,
  input?: [In],
) => Stage<In, Out>;

/** An operator that takes values of any type, and emits the same type. */
export type Passthrough = <T>(next: Transformer<unknown>, input?: [T]) => Stage<T, T>;

/** An operator that passes values of any type on, and adds some of its own. */
export type Adding<Added> = <T>(next: Transformer<unknown>, input?: [T]) => Stage<T, T | Added>;

/**
 * What an operator gives that works with and without a call: the stage, or the operator again. It
 * has one signature for both uses, since with overloads the bare form would lose its type.
 */
export type BarePassthrough = <T>(
  next?: Transformer<unknown>,
  input?: [T],
) => StageOrPassthrough<T>;

/** What `first` and its kin give when they are called. It is exported for your declarations to name. */
export interface StageOrPassthrough<T> extends Stage<T, T> {
  <U>(next: Transformer<unknown>, input?: [U]): Stage<U, U>;
}

type ItemOf<Items> = Items extends Iterable<infer T> ? T : never;

/** What `flatten` gives when it is called. It is exported for your declarations to name. */
export interface StageOrFlatten<Given> extends Stage<Given, ItemOf<Given>> {
  <Items extends Iterable<unknown>>(
    next: Transformer<unknown>,
    input?: [Items],
  ): Stage<Items, ItemOf<Items>>;
}

/**
 * A parameter that takes an operator. `Out` stands in the result alone; as a parameter too, it
 * would be fixed as `unknown` before a generic operator such as `first` could say what it is.
 */
export type Slot<In, Out> = (next: Transformer<unknown>, input?: [In]) => Stage<In, Out>;

/** An operator as the runtime sees it, once the public signatures have checked the chain. */
export type Transducer = (next: Transformer<unknown>) => Transformer<unknown>;

/** What preactor's own transformers add to the protocol. The build shortens these names. */
export interface Extras {
  /** Set when no value is wanted at all, which the protocol can only say in reply to one. */
  wantsNothing?: boolean;
  /** The step again, if it needs no `this`. A flag would outlive a copy that replaces the step. */
  plainStep?: unknown;
  /** Set on a pipeline's gates. `guard` puts a new gate in front of a transformer. */
  ownRun?: { guard: (transformer: Transformer<unknown>) => Transformer<unknown> };
}

/** What `iterate` adds to its accumulator, for an operator whose flush would be a cut value. */
export interface Failed {
  hasInputFailed?: boolean;
}
