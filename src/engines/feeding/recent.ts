/** The latest values, up to a number of them. */
export interface Recent<T> {
  remember: (value: T) => void;
  recall: () => T[];
}

export const createRecent = <T>(most: number): Recent<T> => {
  /** A ring, in which a new value takes the place of the oldest. */
  const values: T[] = [];
  let place = 0;
  return {
    remember: (value) => {
      if (!most) return;
      values[place] = value;
      place = (place + 1) % most;
    },
    recall: () => values.map((_, i) => values[(place + i) % values.length]),
  };
};
