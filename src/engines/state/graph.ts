import { makeWay } from './broadcast.js';
import { changes } from './changes.js';
import type { Broadcast, DerivedVertex, Edge, Member, Vertex } from './types.js';

export const isLinked = (vertex: DerivedVertex): boolean => !!(vertex.member ?? vertex.above);

const isDerived = (vertex: Edge['input']): vertex is DerivedVertex =>
  !!(vertex as DerivedVertex).under;

/**
 * Each derived store is told in the place that it would have as a listener of the store. The stores
 * of one transaction share a count, and so one walk.
 */
const widen = (root: Broadcast & Vertex, audience: Member[]): Member[] => {
  const { setCount } = changes;
  const members: Member[] = [];
  const reached: Vertex[] = [root];
  for (const { above } of reached) {
    for (let edge = above; edge; edge = edge.after) {
      const { dependent } = edge;
      if (dependent.reachedAt === setCount) continue;
      dependent.reachedAt = setCount;
      if (dependent.member) members.push(dependent.member);
      if (dependent.above) reached.push(dependent);
    }
  }
  return members.concat(audience).sort((a, b) => a.since - b.since);
};

/** Has `onChange` called when a store under `top` is set. */
export const link = (top: DerivedVertex, onChange: () => void): void => {
  const joining = isLinked(top) ? [] : [top];
  top.member = { observer: { next: onChange }, since: ++changes.joinCount };
  for (const vertex of joining) {
    // It may have missed a `set` while it was not linked.
    vertex.reachedAt = changes.setCount;
    for (const edge of vertex.under) {
      const { input } = edge;
      if (!isDerived(input)) {
        makeWay(input);
        input.widen = widen;
      } else if (!isLinked(input)) {
        joining.push(input);
      }
      edge.after = input.above;
      if (input.above) input.above.before = edge;
      input.above = edge;
    }
  }
};

export const unlink = (top: DerivedVertex): void => {
  top.member!.observer = {};
  top.member = undefined;
  const leaving = isLinked(top) ? [] : [top];
  for (const vertex of leaving) {
    for (const edge of vertex.under) {
      const { input, before, after } = edge;
      if (before) before.after = after;
      else input.above = after;
      if (after) after.before = before;
      edge.before = edge.after = undefined;
      if (input.above) continue;
      if (!isDerived(input)) input.widen = undefined;
      else if (!input.member) leaving.push(input);
    }
  }
};
