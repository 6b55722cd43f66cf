import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ExpectedError
} from "./chunk-QVNYQHTX.js";

// src/system/number-table.ts
var DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;
function parseNumber(word) {
  if (DECIMAL.test(word)) return Number(word.replace(/d/i, "e"));
  if (/^[-+]?nan(\(\w*\))?$/i.test(word)) return NaN;
  if (/^[-+]?inf(inity)?$/i.test(word)) return word.startsWith("-") ? -Infinity : Infinity;
  return void 0;
}
function parseColumns(text, shownAs) {
  const columns = [];
  text.split("\n").forEach((line, index) => {
    const words = line.split("#", 1)[0].match(/[^\s,]+/g) ?? [];
    const row = words.map(parseNumber);
    if (row.length === 0 || columns.length === 0 && row.every((n) => n === void 0)) return;
    const refuse = (cause) => new ExpectedError(
      `${shownAs}:${index + 1}: ${cause}.`,
      "Give each row the same count of numbers, and start any other text with #."
    );
    if (columns.length > 0 && row.length !== columns.length) {
      throw refuse(`this row has ${row.length} columns, and those above have ${columns.length}`);
    }
    row.forEach((value, column) => {
      if (value === void 0) throw refuse(`"${words[column].slice(0, 40)}" is not a number`);
      (columns[column] ??= []).push(value);
    });
  });
  if (columns.length === 0) {
    throw new ExpectedError(
      `${shownAs} holds no numbers.`,
      "Check that it is the right file, and that it was written in full."
    );
  }
  return columns;
}

export {
  parseColumns
};
