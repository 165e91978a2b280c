import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of the programs `names` that is on PATH, if one is. */
export const findOnPath = (names) =>
  names
    .flatMap((name) =>
      (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
    )
    .find((path) => existsSync(path));

/** The browser that `CHROMIUM_PATH` names, or else the first on PATH; if there is one. */
export const chromiumPath = process.env.CHROMIUM_PATH
  ? [process.env.CHROMIUM_PATH].find((path) => existsSync(path))
  : findOnPath(['chromium', 'chromium-browser', 'google-chrome']);

export const launchOptions = {
  executablePath: chromiumPath,
  args: ['--disable-gpu', '--disable-quic'],
};
