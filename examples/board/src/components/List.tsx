import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { board } from '../board';
import { useEach, useSource, useStore } from '../hooks';
import type { Listing } from '../model';
import { Chart } from './Chart';
import { Row } from './Row';

const summaryOf = ({ total, phase }: Listing) => {
  if (total === undefined) return phase === 'failed' ? '' : 'Searching…';
  return total ? `${total.toLocaleString('en')} found` : 'Nothing found';
};

function Rows({ ids, stop }: { ids: number[]; stop?: number }) {
  const incidents = useStore(board.incidents);
  return ids.map((id) => {
    const incident = incidents.get(id);
    return incident && <Row key={id} incident={incident} isStop={id === stop} />;
  });
}

export function List({ focusOn }: { focusOn?: number | 'search' }) {
  useSource(() => board.live, []);
  const text = useStore(board.text);
  const listing = useStore(board.listing);
  const box = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const [lastFocused, setLastFocused] = useState(0);
  // The place of a row that is to get the focus as soon as it has come.
  const awaited = useRef<number>(undefined);

  const rows = () => [...(list.current?.querySelectorAll('a') ?? [])];
  const focusedAt = () => rows().findIndex((row) => row === document.activeElement);
  const goTo = (at: number) => {
    const row = rows()[at];
    row?.focus();
    awaited.current = row ? undefined : at;
    if (at === listing.ids.length) board.loadMore();
  };

  useEffect(() => {
    if (awaited.current !== undefined) rows()[awaited.current]?.focus();
  }, [listing]);

  useEffect(() => {
    if (focusOn === 'search') box.current?.focus();
    else list.current?.querySelector<HTMLElement>(`[data-id="${focusOn}"]`)?.focus();
  }, [focusOn]);

  useEach(board.commands, (command) => {
    const at = focusedAt();
    const id = listing.ids[at];
    if (command === 'search') box.current?.focus();
    else if (command === 'next') goTo(at + 1);
    else if (command === 'previous') goTo(at - 1);
    else if (command !== 'list' && id) board.setStatus(id, command);
  });

  const onArrow = (event: KeyboardEvent) => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    goTo(focusedAt() + (event.key === 'ArrowDown' ? 1 : -1));
  };

  return (
    <>
      <Chart />
      <section className="card" onBlur={() => (awaited.current = undefined)}>
        <div className="search">
          <h1>Incidents</h1>
          <input
            ref={box}
            type="search"
            aria-label="Search"
            placeholder="Words, service, severity or #number"
            value={text}
            onChange={(event) => {
              awaited.current = undefined;
              board.search(event.target.value);
            }}
            onKeyDown={({ key, nativeEvent }) =>
              key === 'Enter' && !nativeEvent.isComposing && goTo(0)
            }
          />
          <span className="muted" role="status" id="summary">
            {summaryOf(listing)}
          </span>
        </div>
        <ul
          ref={list}
          onKeyDown={onArrow}
          onFocus={({ target }) => setLastFocused(Number(target.dataset.id))}
        >
          <Rows
            ids={listing.ids}
            stop={listing.ids.includes(lastFocused) ? lastFocused : listing.ids[0]}
          />
        </ul>
        <p ref={board.setMarker} className="marker muted">
          {listing.phase === 'loading' && listing.ids.length > 0 && 'Loading more…'}
          {listing.phase === 'done' && listing.ids.length > 0 && 'That is all.'}
          {listing.phase === 'failed' && (
            <span role="alert">
              {listing.problem}. <button onClick={board.loadMore}>Try again</button>
            </span>
          )}
        </p>
      </section>
    </>
  );
}
