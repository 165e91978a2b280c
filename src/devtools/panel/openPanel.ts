import { need } from '../../kernel/checks/checks.js';
import type { Inspector } from '../inspector/shown.js';
import { createDrawClock } from './drawClock.js';
import { elementsOf, setText } from './element.js';
import { createHistory } from './history.js';
import { historyOf, wordsOf } from './runHistory.js';
import { createRunList, mentions } from './runList.js';
import { addStyle } from './style.js';

const HINT = 'Point at a mark, or focus it, to see its value.';

export const openPanel = (
  inspector: Inspector,
  container: Element = globalThis.document?.body,
): (() => void) => {
  need(inspector?.watch, 'showInspector', 'what inspect() returns');
  need(container?.ownerDocument, 'showInspector', 'an element, or a page that has a body');
  const document = container.ownerDocument;
  const element = elementsOf(document);
  const list = createRunList(element);

  const fold = element(
    'button',
    { type: 'button', class: 'fold', 'aria-expanded': 'true' },
    'preactor',
  );
  const search = element('input', {
    type: 'search',
    placeholder: 'Filter',
    'aria-label': 'Filter the runs',
  });
  const pause = element('button', { type: 'button', 'aria-pressed': 'false' }, 'Pause');
  const empty = element('p', { class: 'empty' });
  const detail = element('p', { class: 'detail' }, HINT);
  const body = element('div', { class: 'body' }, list.node, empty, detail);
  const panel = element(
    'section',
    { 'aria-label': 'preactor inspector' },
    element('header', {}, fold, search, pause),
    body,
  );
  panel.classList.toggle('floating', container === document.body);

  let isPaused = false;
  let isRemoved = false;
  const { drawSoon, drawNext, cancelDraw } = createDrawClock(() => {
    if (!isPaused && !body.hidden) list.draw(history.all());
    const reason = search.value
      ? 'No run matches.'
      : 'No run has started since inspect() was called.';
    setText(empty, list.filter(search.value) ? '' : reason);
  });
  const history = createHistory(() => {
    for (const run of history.all()) run.isStale = true;
    if (!isRemoved) drawSoon();
  });

  /** Of many open runs only the busiest are kept, so a filter has to fetch the quiet ones. */
  const fetchRuns = (): void => {
    for (const run of inspector.runs()) {
      if (mentions(wordsOf(historyOf(run)), search.value)) history.add(run);
    }
    drawNext();
  };
  const showDetail = ({ target }: Event): void => {
    if ((target as Element).matches('.mark')) setText(detail, (target as HTMLElement).title);
  };

  search.addEventListener('input', fetchRuns);
  pause.addEventListener('click', () => {
    pause.setAttribute('aria-pressed', `${(isPaused = !isPaused)}`);
    drawNext();
  });
  fold.addEventListener('click', () => {
    search.hidden = pause.hidden = body.hidden = !body.hidden;
    fold.setAttribute('aria-expanded', `${!body.hidden}`);
    drawNext();
  });
  list.node.addEventListener('mouseover', showDetail);
  list.node.addEventListener('focusin', showDetail);
  // Typing a filter must not set off the shortcuts of the page.
  for (const name of ['keydown', 'keyup', 'input']) {
    search.addEventListener(name, (event) => event.stopPropagation());
  }

  const host = element('preactor-inspector' as 'div');
  const shadow = host.attachShadow({ mode: 'open' });
  addStyle(shadow, element);
  shadow.append(panel);
  container.append(host);

  fetchRuns();
  const stopWatching = inspector.watch((event) => {
    history.record(event, Date.now());
    drawSoon();
  });
  return () => {
    stopWatching();
    isRemoved = true;
    cancelDraw();
    host.remove();
  };
};
