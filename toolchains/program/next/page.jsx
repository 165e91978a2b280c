'use client';
import { debounce, fromEvent, map, pipe, startWith, store } from 'preactor';
import { useHandler, useSource, useStore } from 'preactor/react';
import { useEffect, useState } from 'react';
import { main } from '../main.js';

const counter = store(0);
// The browser's value differs from the server's before hydration begins.
if (typeof window === 'object') counter.set(5);

const widths = () =>
  pipe(
    fromEvent(window, 'resize'),
    startWith(null),
    map(() => innerWidth),
  );

export default function Page() {
  const count = useStore(counter);
  const width = useSource(widths, 'unknown');
  const [saved, setSaved] = useState('nothing');
  const save = useHandler(debounce(50), setSaved);
  useEffect(() => void main(), []);
  return (
    <main>
      <output>{`count ${count}, width ${width}, saved ${saved}`}</output>
      <input onChange={(event) => save(event.target.value)} />
      <button onClick={() => counter.update((n) => n + 1)}>Add</button>
    </main>
  );
}
