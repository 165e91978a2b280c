import { operator } from '../../kernel/protocol/operator.js';
import type { Transducer } from '../../kernel/protocol/types.js';
import type { Gate } from '../../kernel/runtime/gate.js';
import { isInRun } from '../../kernel/runtime/isInRun.js';
import { shut } from '../../kernel/runtime/scope.js';
import { timed } from '../../kernel/runtime/timed.js';
import { traceFailures } from '../../kernel/watching/traceFailures.js';

/** Sent in place of a chunk by the end of an input that is whole. */
export const END: object = {};

const inCollection = /* @__PURE__ */ operator((next, held) => (acc, chunk) => {
  held[0] = END;
  return next(acc, chunk);
}) as Transducer;

/** What a gate throws in the midst of shutting comes from a cleanup, after its last value. */
const isReleasing = (gate: Gate): boolean => !gate.isOpen && gate.releases.length > 0;

const inRun = /* @__PURE__ */ timed('splitLines', (emit, _end, _queued, output) => {
  traceFailures(output.ownRun);
  /** Where the latest failure that cost a chunk arose, unless the input has gone on since. */
  let broken: Gate | undefined;
  return {
    onValue: (chunk) => {
      // Once that has shut, this chunk is an earlier one, which the failure has overtaken.
      if (broken?.isOpen) broken = undefined;
      emit(chunk);
    },
    onFailure: (error, traced, isAside) => {
      const origin = traced!;
      const wasOpen = origin.isOpen;
      const isHarmless = isAside || isReleasing(origin);
      output.raise(error, origin, isAside);
      // `iterateAsync` ends the input at any failure.
      if (!isHarmless || wasOpen !== origin.isOpen) broken = origin;
    },
    onEnd: () => {
      if (!broken) emit(END);
      shut(output);
    },
    onRelease: () => {},
  };
});

/** Passes every chunk, and then `END`. In a run, it leaves that out after a failure of the input. */
export const markTheEnd: Transducer = (next) => (isInRun(next) ? inRun : inCollection)(next);
