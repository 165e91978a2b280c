// The hooks that the board's components use, for observables.
import { useEffect, useEffectEvent, useMemo, useState, useSyncExternalStore } from 'react';
import { Subject, type Observable, type Observer, type OperatorFunction } from 'rxjs';

/** For an observable that gives its current value as it is subscribed to. */
export const useStore = <T>(source: Observable<T>): T => {
  const { subscribe, get } = useMemo(() => {
    let latest: T;
    const subscribe = (onChange?: () => void) => {
      const subscription = source.subscribe((value) => {
        latest = value;
        onChange?.();
      });
      return () => subscription.unsubscribe();
    };
    subscribe()();
    return { subscribe, get: () => latest };
  }, [source]);
  return useSyncExternalStore(subscribe, get);
};

export const useEach = <T>(source: Observable<T>, listener: (value: T) => void): void => {
  const onValue = useEffectEvent(listener);
  useEffect(() => {
    const subscription = source.subscribe((value) => onValue(value));
    return () => subscription.unsubscribe();
  }, [source]);
};

export const useSource = <T>(make: () => Observable<T>, initial: T, deps: unknown[] = []): T => {
  const [value, setValue] = useState(initial);
  useEach(useMemo(make, deps), setValue);
  return value;
};

/** A flush completes the input, so what is held comes out and work under way finishes. */
export const useHandler = <In, Out>(
  operator: OperatorFunction<In, Out>,
  observer: Partial<Observer<Out>>,
  deps: unknown[],
): ((value: In) => void) & { flush: () => void } =>
  useMemo(() => {
    let input: Subject<In> | undefined;
    const send = (value: In) => {
      if (!input) (input = new Subject<In>()).pipe(operator).subscribe(observer);
      input.next(value);
    };
    const flush = () => {
      input?.complete();
      input = undefined;
    };
    return Object.assign(send, { flush });
  }, deps);
