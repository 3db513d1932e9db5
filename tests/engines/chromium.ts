/** Where Chromium is: in the variable CHROMIUM, or on the PATH. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const chromiumPath =
  process.env.CHROMIUM ??
  process.env
    .PATH!.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

/** For the `skip` option of a test. */
export const withoutChromium = !chromiumPath && 'Chromium is not available: put it on the PATH, or set CHROMIUM';

/** These keep it off the network. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--no-first-run',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
