import { debounce } from 'preactor/mini';
import { useHandler, useSource, useStore } from 'preactor/preact';
import { count, counted, lazy } from './state.js';

export function Counter() {
  const values = [
    useStore(count, { ssr: true }),
    useStore(lazy, { ssr: true }),
    useSource(() => counted, 'none'),
  ];
  const add = useHandler(debounce(1), () => count.update((n) => n + 1));
  return <button onClick={add} title={values[0]}>{`first: ${values}`}</button>;
}
