// What the examples in the docs take for granted.
type User = { name: string; admin: boolean };

declare const input: HTMLInputElement;
declare const element: HTMLElement;
declare const readline: import('node:readline').Interface;
declare const numbers: import('node:events').EventEmitter<{ n: [number] }>;
declare const users: User[];
declare const R: { aperture(size: number): unknown };
declare function show(value: unknown): void;
declare function save(value: unknown): Promise<void>;
declare const button: HTMLButtonElement;
declare function search(query: string, signal: AbortSignal): Promise<string[]>;
