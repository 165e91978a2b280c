// What the server takes and gives.

export type Status = 'open' | 'acknowledged' | 'resolved';

export interface Incident {
  id: number;
  /** Rises with each change, so that the newer of two copies can be told. */
  version: number;
  title: string;
  service: string;
  severity: 'minor' | 'major' | 'critical';
  status: Status;
  alerts: number;
  note: string;
  /** Notes that were written over by someone who had not seen them. */
  replaced: string[];
  activity: { at: number; text: string }[];
}

export interface Page {
  incidents: Incident[];
  total: number;
}

export interface Message {
  kind: 'missed' | 'change' | 'heartbeat' | 'switches';
  version: number;
  incidents: Incident[];
}

/** The server applies a write once, and never after one with a higher number. */
export interface Write<Value> {
  id: number;
  number: number;
  value: Value;
  /** For a note, the version of the incident that its writer began from. */
  seen?: number;
}

export type Switches = Partial<Record<'slow' | 'refuse' | 'drop' | 'flap' | 'storm', boolean>>;

export interface Api {
  page: (text: string, start: number, signal: AbortSignal) => Promise<Page>;
  incident: (id: number, signal: AbortSignal) => Promise<Incident>;
  write: (field: 'status' | 'note', write: Write<string>, signal: AbortSignal) => Promise<Incident>;
  /** Makes the changes, if there are any, and gives all switches. */
  switches: (changes: Switches | undefined, signal: AbortSignal) => Promise<Switches>;
  /** Opens the feed, which begins with the changes after version `since`. */
  feed: (since?: number) => WebSocket;
}

/** The server has said no. Any other failure may have happened after it said yes. */
export class Refusal extends Error {}

const writer = crypto.randomUUID();
const loadedAt = Date.now();

const ask = async <T>(path: string, signal: AbortSignal, body?: object): Promise<T> => {
  // With `keepalive`, a write outlives a tab that is being closed.
  const patch = body && { method: 'PATCH', body: JSON.stringify(body), keepalive: true };
  const response = await fetch(`/api/${path}`, { signal, ...patch });
  if (response.status >= 500) throw Error(`Status ${response.status} ${await response.text()}`);
  const answer = await response.json();
  if (!response.ok) throw new Refusal(answer.message);
  return answer;
};

export const api: Api = {
  page: (text, start, signal) =>
    ask(`incidents?${new URLSearchParams({ text, start: `${start}` })}`, signal),
  incident: (id, signal) => ask(`incidents/${id}`, signal),
  write: (field, { id, number, value, seen }, signal) =>
    ask(`incidents/${id}`, signal, { writer, number, field, value, seen }),
  switches: (changes, signal) => ask('switches', signal, changes),
  feed: (since) => {
    const from = since ? `since=${since}` : `age=${Date.now() - loadedAt}`;
    return new WebSocket(`${location.origin.replace('http', 'ws')}/api/feed?${from}`);
  },
};
