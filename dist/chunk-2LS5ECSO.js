import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/report/plain-text.ts
var UNPRINTABLE = /[^\P{Cc}\n\t]|[\p{Cs}\p{Bidi_Control}\ufffe\uffff]/gu;
function printable(text) {
  return text.replace(UNPRINTABLE, "\uFFFD");
}
function withoutCommands(text) {
  return text.replaceAll("##[", "## [").replace(/^((?:[^\S\r\n]|\u0085)*:)(?=:)/gm, "$1 ");
}
function indented(text, by = "    ") {
  return text.replace(/^(?=.)/gm, by);
}
function duration(seconds) {
  if (seconds < 10) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 120) return `${whole} s`;
  const minutes = Math.round(whole / 60);
  return minutes < 120 ? `${minutes} min` : `${(minutes / 60).toFixed(1)} h`;
}
function alignedRows(rows) {
  const widths = [];
  for (const row of rows)
    row.forEach((cell, column) => widths[column] = Math.max(widths[column] ?? 0, cell.length));
  return rows.map(
    (row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  ").trimEnd()
  );
}
function plural(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
var LONGEST_TEXT = 500;
function oneLine(words, longest = LONGEST_TEXT) {
  const line = words.replace(/\s/g, " ").replace(UNPRINTABLE, "").replace(/ +/g, " ").trim();
  return line.length > longest ? `${line.slice(0, longest - 1).replace(UNPRINTABLE, "")}\u2026` : line;
}

// src/report/checks.ts
function describeCheck(check) {
  const line = !check.passed && check.basis === "sanity" ? describeUnsound(check) : describeFinding(check);
  return line.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}
function describeUnsound({ name, field, since, message = `${name} failed.` }) {
  const subject = [field, since && `in ${since}`].filter(Boolean).join(" ");
  return subject ? `${subject}: ${message}` : message;
}
function describeFinding(check) {
  const facts = [
    check.size,
    describeError(check),
    check.decidedByNoise && "within the measured noise",
    describeWorst(check),
    check.affected !== void 0 && `${percent(check.affected)} of ${check.worst?.level === void 0 ? "particles" : "cells"} affected`,
    check.since && `since ${check.since}`
  ].filter(Boolean);
  const message = check.message?.startsWith(`${check.name}: `) ? check.message.slice(check.name.length + 2) : check.message;
  const found = [facts.length > 0 && `${facts.join("; ")}.`, message].filter(Boolean);
  return `${check.name}: ${found.join(" ") || (check.passed ? "passed." : "failed.")}`;
}
function describeParameterChange({ name, gold, value }) {
  return `${name}: ${gold ?? "(none)"} \u2192 ${value ?? "(none)"}`;
}
function describeError({ error, limit, measure, basis }) {
  if (error === void 0) return void 0;
  const [shown, bound] = apart(error, limit ?? 0, 2);
  const kind = basis === "solution" ? "absolute " : basis === "script" ? "" : "relative ";
  const what = `${kind}error ${shown}${measure ? ` (${measure})` : ""}`;
  if (limit === void 0) return what;
  return limit === 0 && basis === "gold" ? `${what}, where none is allowed` : `${what}, limit ${bound}`;
}
function describeWorst({ worst, basis }) {
  if (!worst) return void 0;
  const [value, gold] = apart(worst.value, worst.gold, 4);
  const which = worst.particle === void 0 ? "cell" : `particle ${worst.particle}`;
  const position = worst.position.map((x) => rounded(x, 6)).join(", ");
  const level = worst.level === void 0 ? "" : ` on level ${worst.level}`;
  const reference = basis === "solution" ? "exact" : "gold";
  return `worst ${which} at (${position})${level} is ${value}, ${reference} ${gold}`;
}
function apart(a, b, digits) {
  const shown = [rounded(a, digits), rounded(b, digits)];
  return shown[0] === shown[1] && a !== b && digits < 17 ? apart(a, b, digits + 1) : shown;
}
function rounded(value, digits) {
  const size = Math.abs(value);
  if (size === 0 || size >= 0.01 && size < 1e5) return String(Number(value.toPrecision(digits)));
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
}
function percent(share) {
  return `${Number((100 * share).toPrecision(share > 0.99 ? 4 : 2))}%`;
}
function figure(value) {
  return rounded(value, 3);
}
function declaredSize(upTo) {
  return upTo === "any" ? "any size" : `up to ${figure(upTo)}`;
}

export {
  UNPRINTABLE,
  printable,
  withoutCommands,
  indented,
  duration,
  alignedRows,
  plural,
  oneLine,
  describeCheck,
  describeParameterChange,
  rounded,
  figure,
  declaredSize
};
