import type { Check, ParameterChange } from '../compare/check.js';

/** One plain line on a check: what it is about, and then all that was found. */
export function describeCheck(check: Check): string {
  const line =
    !check.passed && check.basis === 'sanity' ? describeUnsound(check) : describeFinding(check);
  return line.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

/** Such a check is named after what should hold, which would read as the opposite of its failure. */
function describeUnsound({ name, field, since, message = `${name} failed.` }: Check): string {
  const subject = [field, since && `in ${since}`].filter(Boolean).join(' ');
  return subject ? `${subject}: ${message}` : message;
}

function describeFinding(check: Check): string {
  const facts = [
    check.size,
    describeError(check),
    check.decidedByNoise && 'within the measured noise',
    describeWorst(check),
    check.affected !== undefined &&
      `${percent(check.affected)} of ${check.worst?.level === undefined ? 'particles' : 'cells'} affected`,
    check.since && `since ${check.since}`,
  ].filter(Boolean);
  // A script's message also stands alone, and so begins with the name.
  const message = check.message?.startsWith(`${check.name}: `)
    ? check.message.slice(check.name.length + 2)
    : check.message;
  const found = [facts.length > 0 && `${facts.join('; ')}.`, message].filter(Boolean);
  return `${check.name}: ${found.join(' ') || (check.passed ? 'passed.' : 'failed.')}`;
}

export function describeParameterChange({ name, gold, value }: ParameterChange): string {
  return `${name}: ${gold ?? '(none)'} → ${value ?? '(none)'}`;
}

function describeError({ error, limit, measure, basis }: Check): string | undefined {
  if (error === undefined) return undefined;
  const [shown, bound] = apart(error, limit ?? 0, 2);
  const kind = basis === 'solution' ? 'absolute ' : basis === 'script' ? '' : 'relative ';
  const what = `${kind}error ${shown}${measure ? ` (${measure})` : ''}`;
  if (limit === undefined) return what;
  return limit === 0 && basis === 'gold'
    ? `${what}, where none is allowed`
    : `${what}, limit ${bound}`;
}

function describeWorst({ worst, basis }: Check): string | undefined {
  if (!worst) return undefined;
  const [value, gold] = apart(worst.value, worst.gold, 4);
  const which = worst.particle === undefined ? 'cell' : `particle ${worst.particle}`;
  const position = worst.position.map((x) => rounded(x, 6)).join(', ');
  const level = worst.level === undefined ? '' : ` on level ${worst.level}`;
  const reference = basis === 'solution' ? 'exact' : 'gold';
  return `worst ${which} at (${position})${level} is ${value}, ${reference} ${gold}`;
}

/** Two numbers with as many digits as it takes to tell them apart. */
function apart(a: number, b: number, digits: number): [string, string] {
  const shown: [string, string] = [rounded(a, digits), rounded(b, digits)];
  return shown[0] === shown[1] && a !== b && digits < 17 ? apart(a, b, digits + 1) : shown;
}

export function rounded(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 0.01 && size < 1e5)) return String(Number(value.toPrecision(digits)));
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(share > 0.99 ? 4 : 2))}%`;
}

export function figure(value: number): string {
  return rounded(value, 3);
}

export function declaredSize(upTo: number | 'any'): string {
  return upTo === 'any' ? 'any size' : `up to ${figure(upTo)}`;
}
