import type { Flow } from 'preactor/mini';
import { useEffect, useEffectEvent } from 'react';

export { useHandler, useSource, useStore } from 'preactor/react';

/** Calls the latest render's `listener` with each value, while the component is there. */
export const useEach = <T>(source: Flow<T>, listener: (value: T) => void): void => {
  const onValue = useEffectEvent(listener);
  useEffect(() => source.subscribe((value) => onValue(value)), [source]);
};
