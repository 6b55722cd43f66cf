// The shapes of edit that the benchmarks plant. Each changes one line, or adds to it.
const ASSIGNMENT =
  /^(?!\s*(?:for|do|if|while|else|write|parameter)\b|.*\b(?:new|sizeof|\w+_cast)\b)(\s+[a-z_][^=;"'!/]*[^=!<>/]=[^=;"'!/]*?[\w)\]](?<!\d\.?[de]) *)([-+*])(?![-+*>=/)])/i;
const swapped = (_, start, sign) => start + { '+': '-', '-': '+', '*': '/' }[sign];
const doubled = (_, start, number) =>
  start + (number.includes('.') ? (2 * number + 0.5).toFixed(6) : 2 * number + 1);
const [CPP, FORTRAN, HEADER] = [/\.C$/, /\.F(90)?$/, /\.(h|def)$/];

/** A name, the files that it applies to, what it looks for in a line, and what it puts there. */
export const OPERATORS = [
  ['an operator', CPP, ASSIGNMENT, swapped],
  ['an operator', FORTRAN, ASSIGNMENT, swapped],
];

export const HARMLESS = [
  [
    'a local array',
    CPP,
    /^ {2}(?=for *\(|return\b)/,
    '  { volatile int padding[13]; padding[3] = 1; } ',
  ],
  ['a flush', FORTRAN, /^ {6}return\s*$/i, '      call flush(6)\n$&'],
];

export const SHAPES = [
  ...OPERATORS,
  ['the bound of a loop without braces', CPP, /^(\s+for *\([^;]*;[^;<]*<)( [^{]*\))\s*$/, '$1=$2'],
  ['the bound of a loop', FORTRAN, /^(\s+do +\w+ *= *[\w+-]+ *, *[\w+-]+)\s*$/i, '$1-1'],
  [
    'a condition',
    CPP,
    /^(\s+if *\([^"]*?)(==|!=)/,
    (_, start, test) => start + (test === '==' ? '!=' : '=='),
  ],
  [
    'a condition',
    FORTRAN,
    /^(\s+if *\(.*?)\.(lt|gt)\./i,
    (_, start, test) => `${start}.${/l/i.test(test) ? 'gt' : 'lt'}.`,
  ],
  ['a repeated statement', CPP, /^(\s+[\w[\]]+ *[-+*/]= [^;]*;)\s*$/, '$1 $1'],
  ['a deleted statement', FORTRAN, /^ {6,}\w+\([\w,]+\) *= *[^(]*(\([\w,+-]+\))?\s*$/, ''],
  ['a deleted statement', CPP, /^(\s+)\w+\[[^=;]*\] = [^;]*;\s*$/, '$1;'],
  [
    'a declaration',
    CPP,
    /^(\s+(?:const |static )*(?:float|double|FLOAT|int) +\w+ *= *)(\d+\.?\d*)/,
    doubled,
  ],
  ['a declaration', FORTRAN, /^(\s+(?:.*parameter\b.*?|data +\w+ *)[=/] *)(\d+\.\d*)/i, doubled],
  ['a macro', /\.(C|F)$/, /^(#define +\w+ +)(\d+\.?\d*)/, doubled],
  ['a macro in a header', HEADER, /^(#define +\w+ +)(\d+\.?\d*)/, doubled],
  ['code in a header', HEADER, ASSIGNMENT, swapped],
  ['a comment', CPP, /^#include .*/, '/* Two\n   lines */\n$&'],
  ['a comment', FORTRAN, /^\s+implicit none/i, '! A line\n$&'],
  ['layout', CPP, /^(\s+if *\([^"/]*?) && /, '$1\n    &&\n    '],
];
