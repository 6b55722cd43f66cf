// democc -c -o X.o [flags] X.js
// An object file is JSON: a module's code, with the names that it defines and those that it needs.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

const args = process.argv.slice(2);
const source = args.findLast((arg) => /\.(js|C)$/.test(arg));
const macros = new Map(
  args
    .map((arg) => /^-D(\w+)(?:=(.*))?$/.exec(arg))
    .filter(Boolean)
    .map(([, name, value = '1']) => [name, value]),
);
if (args.includes('-ffast-math')) macros.set('__FAST_MATH__', '1');

const filesRead = [];

function refuse(place, message) {
  console.error(`${place}: error: ${message}`);
  process.exit(1);
}

/** Obeys `#` and `//#` directives and expands macros. Every line keeps its number. */
function preprocess(file) {
  const conditions = [];
  filesRead.push(file);
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines.map((line, index) => {
    const [, directive, name, value] = /^\s*(?:\/\/)?#(\w+) *"?([\w./-]*)"? *(.*)/.exec(line) ?? [];
    if (directive === 'ifdef') conditions.push(macros.has(name));
    if (directive === 'ifndef') conditions.push(!macros.has(name));
    if (directive === 'else') conditions.push(!conditions.pop());
    if (directive === 'endif') conditions.pop();
    if (conditions.includes(false)) return '';
    if (directive === 'define') macros.set(name, value);
    if (directive === 'include') {
      if (!existsSync(name)) refuse(`${file}:${index + 1}:1`, `${name}: No such file or directory`);
      preprocess(name);
    }
    if (directive || /^\s*(\/\/.*|\/\*.*\*\/)$/.test(line)) return '';
    return line.replace(/\b[A-Z][A-Z_0-9]+\b/g, (word) => macros.get(word) ?? word);
  });
}

function refuseOldSyntax(lines) {
  if (parseInt(process.env.DEMO_COMPILER_VERSION) < 2 || args.includes('-fpermissive')) return;
  for (const [index, line] of lines.entries()) {
    const column = line.search(/\bvar /) + 1;
    if (column) refuse(`${source}:${index + 1}:${column}`, "'var' is obsolete [-fpermissive]");
  }
}

function checkSyntax(code) {
  try {
    new Script(code, { filename: source });
  } catch (error) {
    const [place, , pointer] = error.stack.split('\n');
    refuse(`${place}:${Math.max(1, pointer.indexOf('^') + 1)}`, error.message);
  }
}

if (!source || !args.includes('-o')) refuse('democc', 'give a .js file, and -o with its object');
const lines = preprocess(source);
refuseOldSyntax(lines);

const defines = [];
const needs = [];
const code = lines
  .join('\n')
  .replace(/^import \{([^}]*)\} from '(?:\.\/)?(.*)';/gm, (_, names, from) => {
    needs.push(...names.match(/\w+/g).map((name) => ({ name, from })));
    return `const {${names}} = load('${from}');`;
  })
  .replace(/^export ((?:function|const) (\w+))/gm, (_, declaration, name) => {
    defines.push(name);
    return declaration;
  });
checkSyntax(code);
writeFileSync(args[args.indexOf('-o') + 1], JSON.stringify({ source, defines, needs, code }));

if (args.includes('-MF'))
  writeFileSync(
    args[args.indexOf('-MF') + 1],
    `${args[args.indexOf('-o') + 1]}: ${filesRead.join(' ')}\n`,
  );
