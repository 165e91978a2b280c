// What the examples in the docs take for granted.
type User = { name: string; admin: boolean };

declare const input: HTMLInputElement;
declare const element: HTMLElement;
declare const list: HTMLUListElement;
declare const readline: import('node:readline').Interface;
declare const numbers: import('node:events').EventEmitter<{ n: [number] }>;
declare const users: User[];
declare const R: { aperture(size: number): unknown };
declare function show(value: unknown): void;
declare function save(value: unknown): Promise<void>;
declare const button: HTMLButtonElement;
declare function search(query: string, signal: AbortSignal): Promise<string[]>;

declare const jest: typeof import('@jest/globals').jest;
declare const test: typeof import('@jest/globals').test;
declare const expect: typeof import('@jest/globals').expect;
declare const beforeEach: typeof import('@jest/globals').beforeEach;
declare const afterEach: typeof import('@jest/globals').afterEach;
declare const source: import('preactor/testing').Timelines['source'];
declare const record: import('preactor/testing').Timelines['record'];

// The shapes that the docs of these APIs give.
type Callback<T> = (value: T) => void;
type IpcListener = (event: unknown, percent: number) => void;
declare const editor: {
  onDidChangeModelContent(listener: () => void): { dispose(): void };
  getValue(): string;
};
declare const AppState: {
  addEventListener(name: 'change', listener: Callback<string>): { remove(): void };
};
declare function listen<T>(name: string, listener: Callback<{ payload: T }>): Promise<() => void>;
declare const chrome: {
  tabs: { onRemoved: Record<'addListener' | 'removeListener', Callback<Callback<number>>> };
};
declare const contextBridge: { exposeInMainWorld(name: string, api: object): void };
declare const ipcRenderer: Record<
  'on' | 'removeListener',
  (name: string, listener: IpcListener) => unknown
>;
declare const updates: { onProgress(listener: Callback<number>): () => void };
declare const channel: {
  on(name: string, listener: Callback<unknown>): number;
  off(name: string, ref?: number): void;
};

// Vite's.
interface ImportMeta {
  env: { DEV: boolean };
  hot?: { data: { leave?: () => void } };
}
