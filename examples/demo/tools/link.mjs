// democc -o enzo.exe X.o... [-lNAME=FILE]... [--embed=FILE]
// The executable is a shell script that hands itself to Node. Libraries are loaded when it starts.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const args = process.argv.slice(2);
const matches = (pattern) => args.map((arg) => pattern.exec(arg)).filter(Boolean);
const objects = matches(/^.*\.o$/).map(([file]) => JSON.parse(readFileSync(file, 'utf8')));
const libraries = new Map(matches(/^-l(\w+)=(.*)$/).map(([, name, file]) => [name, file]));
const notes = matches(/^--embed=(.*)$/).map(([, file]) => readFileSync(file, 'utf8'));

function isDefined({ name, from }) {
  if (from.startsWith('node:') || libraries.has(from)) return true;
  return objects.some(({ source, defines }) => source === from && defines.includes(name));
}

/** The executable's start-up code. It is copied as text, so it can use nothing of this file. */
async function start(objects, libraries) {
  const { compileFunction } = require('node:vm');
  const loaded = new Map();
  for (const [name, url] of libraries) loaded.set(name, await import(url));
  function load(name) {
    if (name.startsWith('node:')) return require(name);
    if (!loaded.has(name)) {
      const { code, defines } = objects.find(({ source }) => source === name);
      const body = `'use strict'; ${code}\nreturn { ${defines} };`;
      loaded.set(name, compileFunction(body, ['load'], { filename: name })(load));
    }
    return loaded.get(name);
  }
  await loaded.get('hdf5').ready;
  load('enzo.js').main(process.argv.slice(2));
}

const errors = [
  ...(args.includes('-o') && objects.length > 0 ? [] : ['give object files, and -o with a name']),
  ...[...libraries.values()]
    .filter((file) => !existsSync(file))
    .map((file) => `cannot find ${file}`),
  ...[{ source: 'start', needs: [{ name: 'main', from: 'enzo.js' }] }, ...objects].flatMap(
    ({ source, needs }) =>
      needs
        .filter((need) => !isDefined(need))
        .map(({ name }) => `${source}: undefined reference to \`${name}'`),
  ),
];
if (errors.length > 0) {
  for (const error of errors) console.error(`ld: ${error}`);
  console.error('democc: error: ld returned 1 exit status');
  process.exit(1);
}

const node = `'${process.execPath.replaceAll("'", `'\\''`)}'`;
const runSelf = `'eval(require("fs").readFileSync(process.argv[1], "utf8"))'`;
const urls = [...libraries].map(([name, file]) => [name, pathToFileURL(file)]);
// A run is over before optimised code would repay its compilation, hence Node's two flags.
const executable = [
  '#!/bin/sh',
  `':' //; unset NODE_EXTRA_CA_CERTS; exec ${node} --liftoff-only --no-opt -e ${runSelf} -- "$0" "$@"`,
  notes.join('').replace(/^/gm, '//'),
  `;(${start})(${JSON.stringify(objects)}, ${JSON.stringify(urls)});\n`,
];
writeFileSync(args[args.indexOf('-o') + 1], executable.join('\n'), { mode: 0o755 });
