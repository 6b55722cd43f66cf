#!/usr/bin/env node
import { main } from './cli/program.js';
import { complain, EXIT } from './cli/terminal.js';
import { errorCode, problemOf } from './system/errors.js';

// A reader such as `head` may leave early; the run and its reports go on without it.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (!['EPIPE', 'EIO', 'ENOSPC'].includes(errorCode(error) ?? '')) throw error;
  });
}

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  complain(problemOf(error));
  return EXIT.couldNotStart;
});
