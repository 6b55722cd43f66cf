#!/usr/bin/env node
import { main } from './cli/program.js';
import { complain, EXIT } from './cli/terminal.js';
import {
  forgetArenaLimit,
  needsLowMemoryOption,
  restartWithLowMemoryOption,
} from './system/address-space.js';
import { errorCode, problemOf } from './system/errors.js';
import { outliveHangUps } from './system/interruption.js';

// A reader such as `head` may leave early; the run and its reports go on without it.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (!['EPIPE', 'EIO', 'ENOSPC'].includes(errorCode(error) ?? '')) throw error;
  });
}

outliveHangUps();
forgetArenaLimit();
const ending = (await needsLowMemoryOption())
  ? restartWithLowMemoryOption()
  : main(process.argv.slice(2));
process.exitCode = await ending.catch((error: unknown) => {
  complain(problemOf(error));
  return EXIT.couldNotStart;
});
