// The types of web streams, from whichever of the DOM's and Node's are loaded. A generic type that may
// be missing can only be named under `@ts-ignore`, and only a doc comment gets into the declarations.
/* eslint-disable @typescript-eslint/ban-ts-comment */

/** @ts-ignore */
type GlobalReadable<T> = ReadableStream<T>;
/** @ts-ignore */
type GlobalWritable<T> = WritableStream<T>;
/** @ts-ignore */
type NodeReadable<T> = import('node:stream/web').ReadableStream<T>;
/** @ts-ignore */
type NodeWritable<T> = import('node:stream/web').WritableStream<T>;

/** A type that is missing takes every value. */
type IfLoaded<Stream> = { it: unknown } extends { it: Stream } ? unknown : Stream;

// Beside the DOM's types, Node's are others, so a stream is of both. The last part is all that there
// is with neither. With both, `pipeThrough` infers from its overloads, which hide those that differ.

/** What `toTransformStream` gives, for `pipeThrough`: values of `In` go in, and of `Out` come out. */
export interface TransformPair<In, Out> {
  readable: IfLoaded<NodeReadable<Out>> &
    IfLoaded<GlobalReadable<Out>> & {
      pipeTo(destination: { getWriter(): { write(chunk: Out): unknown } }): Promise<void>;
      pipeThrough(never: never): never;
      tee(never: never): never;
      getReader(never: never): never;
      getReader(never: never, more: never): never;
      getReader(): {
        read(): Promise<{ done: false; value: Out } | { done: true }>;
        cancel(reason?: unknown): Promise<void>;
      };
    };
  writable: IfLoaded<GlobalWritable<In>> &
    IfLoaded<NodeWritable<NoInfer<In>>> & {
      getWriter(): {
        write(chunk: NoInfer<In>): Promise<void>;
        close(): Promise<void>;
        abort(reason?: unknown): Promise<void>;
      };
    };
}
