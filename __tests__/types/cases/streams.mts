import { Duplex, Readable } from 'node:stream';
import { ReadableStream as NodeStream } from 'node:stream/web';
import { batch, compose, filter, flow, map, splitLines, take, takeWhile, toTransformStream, type Source } from 'preactor';
import { timelines } from 'preactor/testing';

declare const body: ReadableStream<Uint8Array>;
declare const numbers: ReadableStream<number>;
declare const nodeBody: NodeStream<Uint8Array>;

const rows = body.pipeThrough(toTransformStream(compose(splitLines({ separator: '\0' }), map((line) => line.length), batch({ size: 9 }))));
rows satisfies ReadableStream<number[]>;
// @ts-expect-error these are no strings
rows satisfies ReadableStream<string>;

const texts = numbers.pipeThrough(toTransformStream(map((n) => n.toFixed())));
texts satisfies ReadableStream<string>;
const taken = numbers.pipeThrough(toTransformStream(take(2)));
taken satisfies ReadableStream<number>;
// @ts-expect-error numbers are no chunks
numbers.pipeThrough(toTransformStream(splitLines()));

const lines = nodeBody.pipeThrough(toTransformStream(splitLines()));
lines satisfies NodeStream<string>;
Readable.fromWeb(lines);
Duplex.fromWeb(toTransformStream(splitLines()));

const { source, record } = timelines({ advance: () => {} });
source('-a|') satisfies Source<string>;
source('-a-(b#)|', { a: 1, b: 2, '#': Error() }) satisfies Source<number>;
source('12', { 1: true, 2: false }) satisfies Source<boolean>;
// @ts-expect-error c stands for itself
source('-a-c|', { a: 1 }) satisfies Source<number>;
record(source('a', { a: 1 }), { show: (n) => n.toFixed() }) satisfies Promise<string>;

// What "Upgrading" gives for a union of the two.
declare const stop: boolean;
const isSmall = (n: number) => n < 9;
flow(source('a', { a: 1 }), stop ? takeWhile(isSmall) : filter(isSmall)) satisfies Source<number>;
