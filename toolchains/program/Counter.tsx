// The tests look for the marks in the comments. Types and blank lines move the served code off these lines.
import { flow, interval, map, subject } from 'preactor';
import { useHandler, useSource } from 'preactor/react';
import { useEffect } from 'react';
import { label } from './feed';

interface Props {
  unit?: string;

  step?: number;
}

const clicks = subject<number>();

export function Counter({ unit = 'ticks', step = 1 }: Props) {
  const make = () =>
    flow(
      interval(100), // source

      map((n: number): number => n * step), // stage
    );
  const ticks = useSource(make, 0); // hook
  const onClick = useHandler(map(Number), clicks.next);
  useEffect(() => clicks.subscribe(() => {}), []); // effect

  return <button onClick={onClick}>{`version 0, ${label}: ${ticks} ${unit}`}</button>;
}
