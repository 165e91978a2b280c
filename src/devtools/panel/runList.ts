import { asTree } from '../inspector/textReport.js';
import type { MakeElement } from './element.js';
import type { RunHistory } from './runHistory.js';
import { createRunView, type RunView } from './runView.js';
import { marksAround } from './tracks.js';

/** The runs on show, each under its parent. */
export interface RunList {
  node: HTMLElement;
  draw: (runs: RunHistory[]) => void;
  /** Hides the runs that do not show `text` anywhere. Gives how many are left. */
  filter: (text: string) => number;
}

/** The index of the mark to which a key leads from that at `i`, of so many. */
const KEYS: Record<string, (i: number, count: number) => number> = {
  ArrowLeft: (i) => i - 1,
  ArrowRight: (i) => i + 1,
  Home: () => 0,
  End: (_, count) => count - 1,
};

const moveFocus = (event: KeyboardEvent): void => {
  const mark = event.target as HTMLElement;
  if (!mark.matches('.mark') || !KEYS[event.key]) return;
  event.preventDefault();
  const marks = marksAround(mark);
  marks[KEYS[event.key](marks.indexOf(mark), marks.length)]?.focus();
};

export const mentions = (words: (string | undefined)[], text: string): boolean =>
  words.join(' ').toLowerCase().includes(text.trim().toLowerCase());

export const createRunList = (element: MakeElement): RunList => {
  const node = element('div', { class: 'runs' });
  node.addEventListener('keydown', moveFocus);
  const views = new Map<RunHistory, RunView>();

  return {
    node,
    draw: (runs) => {
      for (const [run, view] of views) {
        if (runs.includes(run)) continue;
        view.node.remove();
        views.delete(run);
      }
      asTree(runs).forEach(([run, depth], i) => {
        const view = views.get(run) ?? createRunView(run, element);
        views.set(run, view);
        view.node.style.setProperty('--depth', `${Math.min(depth, 4)}`);
        // Moved only if it must be, since that loses the focus.
        if (node.children[i] !== view.node) node.insertBefore(view.node, node.children[i] ?? null);
        if (run.isStale) view.draw();
        run.isStale = false;
      });
    },
    filter: (text) => {
      for (const { node, words } of views.values()) {
        const isHidden = !!text && !mentions(words(), text);
        if (node.hidden !== isHidden) node.hidden = isHidden;
      }
      return [...views.values()].filter((view) => !view.node.hidden).length;
    },
  };
};
