import * as p from '../../src/index.js';
import { uncaught } from '../support/uncaught.js';
import { cellsOf, expectedOf, runCell } from './matrix.js';
import { nodeInputs } from './nodeInputs.js';
import { useBodyServer } from './server.js';
import { webInputs } from './webInputs.js';

const inputs = { ...nodeInputs, ...webInputs(useBodyServer()) };

// jest itself fails a test that leaves a rejection unhandled.
test.each(cellsOf(inputs))(
  '%s, on %s, under %s',
  async (input, way, consumer) => {
    expect(await runCell(p, inputs[input], way, consumer, uncaught)).toEqual(
      expectedOf(inputs[input], way, consumer),
    );
  },
  10_000,
);
