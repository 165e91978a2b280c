import { preview } from '../../engines/text/preview.js';
import { keptFailureOf, titleOf } from './hidden.js';
import type { InspectedRun, InspectedStage } from './shown.js';

const headingOf = (run: InspectedRun): string => titleOf(run) + (run.site ? ` at ${run.site}` : '');

const failuresOf = (stage: InspectedStage): string => {
  const { failures } = stage;
  const kept = keptFailureOf(stage);
  const latest = kept ? `, latest: ${preview(kept.error)}` : '';
  return `${failures} failure${failures === 1 ? '' : 's'}${latest}`;
};

const linesOf = (run: InspectedRun): string[] => {
  const nameWidth = Math.max(...run.stages.map(({ name }) => name.length));
  const countWidth = Math.max(...run.stages.map(({ values }) => `${values}`.length));
  const rows = run.stages.map((stage) => [
    stage.name.padEnd(nameWidth),
    `${stage.values}`.padStart(countWidth),
    stage.values ? preview(stage.last) : '',
    stage.failures ? `(${failuresOf(stage)})` : '',
  ]);
  return [headingOf(run), ...rows.map((cells) => '  ' + cells.filter(Boolean).join('   '))];
};

/** Puts each of `runs` after its parent. One whose parent is not among them has a depth of 0. */
export const asTree = <Run extends Pick<InspectedRun, 'id' | 'parent'>>(
  runs: Run[],
): [run: Run, depth: number][] => {
  const children = new Map<number | undefined, Run[]>(runs.map(({ id }) => [id, []]));
  const roots: Run[] = [];
  for (const run of runs) (children.get(run.parent) ?? roots).push(run);
  const under = (run: Run, depth: number): [Run, number][] => [
    [run, depth],
    ...children.get(run.id)!.flatMap((child) => under(child, depth + 1)),
  ];
  return roots.flatMap((run) => under(run, 0));
};

export const textReport = (runs: InspectedRun[]): string =>
  asTree(runs)
    .flatMap(([run, depth]) => linesOf(run).map((line) => '  '.repeat(depth) + line))
    .join('\n') || 'no open runs';
