import { asTree } from '../inspector/textReport.js';
import type { MakeElement } from './element.js';
import type { RunHistory } from './history.js';
import { createRunView, type RunView } from './runView.js';

/** The runs on show, each under its parent. */
export interface RunList {
  node: HTMLElement;
  draw: (runs: RunHistory[]) => void;
  /** Hides the runs that have `text` neither in their heading nor in a lane. Gives how many are left. */
  filter: (text: string) => number;
}

const KEYS: Record<string, (mark: Element) => Element | null> = {
  ArrowLeft: (mark) => mark.previousElementSibling,
  ArrowRight: (mark) => mark.nextElementSibling,
  Home: (mark) => mark.parentElement!.firstElementChild,
  End: (mark) => mark.parentElement!.lastElementChild,
};

const moveFocus = (event: KeyboardEvent): void => {
  const mark = event.target as Element;
  if (!mark.matches('.mark') || !KEYS[event.key]) return;
  event.preventDefault();
  (KEYS[event.key](mark) as HTMLElement | null)?.focus();
};

export const mentions = (words: (string | undefined)[], text: string): boolean =>
  words.join(' ').toLowerCase().includes(text.trim().toLowerCase());

const wordsOf = ({ heading, lanes }: RunHistory): (string | undefined)[] => [
  heading,
  ...lanes.flatMap(({ name, site, last }) => [name, site, last]),
];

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
      for (const [run, view] of views) view.node.hidden = !mentions(wordsOf(run), text);
      return [...views.values()].filter((view) => !view.node.hidden).length;
    },
  };
};
