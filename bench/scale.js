// node bench/scale.js: storing many small tests, at two counts a factor of ten apart.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ratio, timeCommand } from './command.js';
import { measure, scratch } from './measure.js';

const canned = path.join(scratch, 'run');
measure('generate', { folder: canned, cells: [64], off: 0 });

async function store(count) {
  const checkout = path.join(scratch, `checkout-${count}`);
  const write = (file, text) => {
    mkdirSync(path.dirname(path.join(checkout, file)), { recursive: true });
    writeFileSync(path.join(checkout, file), text, { mode: 0o755 });
  };
  write('src/enzo/enzo.exe', `#!/bin/sh\ncp -R '${canned}/.' . && : >RunFinished\n`);
  for (let at = 0; at < count; at++) {
    write(`run/T${at}/T.enzo`, `StopCycle = ${at}\n`);
    write(`run/T${at}/T.enzotest`, `name = 'T${at}'\nquicksuite = True\n`);
  }
  const own = [`--answer-name=of-${count}`, `--run-suffix=-${count}`];
  return (await timeCommand(checkout, ['--answer-store', '--machine=local_nompi', ...own])).seconds;
}

const few = await store(110);
ratio('Storing 1,100 tests, against 110', await store(1100), few);
