// The shapes that the page shows, and pure functions on them. Nothing here knows of events.
import {
  Refusal,
  type Incident,
  type Message,
  type Page,
  type Status,
  type Switches,
  type Write,
} from './api';

export const reasonOf = (error: unknown): string =>
  error instanceof Refusal ? error.message : 'The server did not answer';

/** The wait before the `n`th new try. */
export const backoff = (n: number): number => Math.min(250 * 2 ** n, 8000);

export type Link =
  { state: 'closed' | 'connecting' | 'live' | 'offline' } | { state: 'waiting'; ms: number };

/** The link, once `seconds` of its wait have passed. */
export const after = (link: Link, seconds: number): Link =>
  link.state === 'waiting' ? { ...link, ms: Math.max(1, link.ms - 1000 * seconds) } : link;

/** The server's switches, as last heard. */
export interface Panel {
  switches: Switches;
  problem?: string;
}

export type Incidents = ReadonlyMap<number, Incident>;

/** Answers and the feed overtake each other, so the higher version wins. */
export const withNewer = (known: Incidents, news: Incident[]): Incidents => {
  const all = new Map(known);
  for (const one of news) if (one.version > (all.get(one.id)?.version ?? -1)) all.set(one.id, one);
  return all;
};

export const changesIn = (messages: Message[]): number =>
  messages.filter(({ kind }) => kind === 'change').length;

export type Edit = Write<Status>;

export const withEdits = (known: Incidents, edits: Edit[]): Incidents => {
  if (!edits.length) return known;
  const all = new Map(known);
  for (const { id, value } of edits) {
    const incident = all.get(id);
    if (incident) all.set(id, { ...incident, status: value });
  }
  return all;
};

/** The latest edit of each incident that was rolled back, and why, for as long as that holds. */
export interface Undone {
  reason?: string;
  edits: Edit[];
}

export const withUndone = (undone: Undone | undefined, lost: Edit[], reason: string): Undone => {
  const latest = new Map([...(undone?.edits ?? []), ...lost].map((edit) => [edit.id, edit]));
  return { reason, edits: [...latest.values()] };
};

/** What is still to be told, now that an edit of incident `id` has been saved. */
export const withSaved = (undone: Undone | undefined, id: number): Undone | undefined => {
  const edits = undone?.edits.filter((edit) => edit.id !== id);
  return edits?.length ? { edits } : undefined;
};

/** A note that is not saved yet. */
export type Draft = Write<string> & { problem?: string };
export type Drafts = Readonly<Record<number, Draft | undefined>>;

export interface Listing {
  phase: 'loading' | 'idle' | 'failed' | 'done';
  ids: number[];
  total?: number;
  problem?: string;
}

export const noListing: Listing = { phase: 'loading', ids: [] };

export const withPage = ({ ids }: Listing, { incidents, total }: Page): Listing => ({
  phase: incidents.length && ids.length + incidents.length < total ? 'idle' : 'done',
  ids: [...ids, ...incidents.map(({ id }) => id)],
  total,
});

export const BAR_WIDTH = 10;
export const SECONDS_KEPT = 240;

/** As many of the latest rates as fit. */
export const barsOf = (rates: number[], width: number): number[] =>
  rates.slice(-Math.max(1, Math.floor(width / BAR_WIDTH)));

/** The incident that an address names, if any. */
export const idIn = (hash: string): number | undefined =>
  Number(hash.match(/^#\/incidents\/(\d+)$/)?.[1]) || undefined;

export type Command = 'list' | 'search' | 'next' | 'previous' | Status;

const COMMANDS = new Map<string, Command>([
  ['g i', 'list'],
  ['/', 'search'],
  ['j', 'next'],
  ['k', 'previous'],
  ['s o', 'open'],
  ['s a', 'acknowledged'],
  ['s r', 'resolved'],
]);

export interface Typed {
  last: string;
  command?: Command;
}

export const withKey = ({ last }: Typed, key: string): Typed => ({
  last: key,
  command: COMMANDS.get(`${last} ${key}`) ?? COMMANDS.get(key),
});

/** The key, or none if it is for a field, an input method or the browser. */
export const keyOf = (event: KeyboardEvent): string => {
  const isField =
    event.target instanceof Element && event.target.matches('textarea, input:not([type=checkbox])');
  const isOthers = isField || event.isComposing || event.ctrlKey || event.altKey || event.metaKey;
  return isOthers ? '' : event.key;
};
