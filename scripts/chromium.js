import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
);

/** The browser that `CHROMIUM_PATH` names, or else the first on PATH; if there is one. */
export const chromiumPath = (process.env.CHROMIUM_PATH ? [process.env.CHROMIUM_PATH] : onPath).find(
  (path) => existsSync(path),
);

export const launchOptions = {
  executablePath: chromiumPath,
  args: ['--disable-gpu', '--disable-quic'],
};
