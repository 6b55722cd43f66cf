import { writeSync } from 'node:fs';

/** Ends the run, and names the line that called. */
export function fail(message) {
  const [, place] = /([\w-]+\.js:\d+)/.exec(new Error().stack.split('\n')[2]) ?? [];
  writeSync(2, `Caught fatal exception:\n\n   '${message}'\nat ${place}\n\n`);
  process.exit(1);
}
