const DIGITS = 2 ** 12;

/**
 * The places of whole numbers, from the least to the greatest. It is a radix sort, as a sort that
 * calls a function for each comparison takes half a minute for ten million.
 */
export function ascendingOrder(numbers: Float64Array): Uint32Array {
  let [least, most] = [Infinity, -Infinity];
  for (const number of numbers) {
    least = Math.min(least, number);
    most = Math.max(most, number);
  }
  let order = new Uint32Array(numbers.length).map((_, at) => at);
  // Differences beyond this are not exact.
  if (!(most - least <= Number.MAX_SAFE_INTEGER))
    return order.sort((a, b) => numbers[a]! - numbers[b]!);
  let spare = new Uint32Array(numbers.length);
  const digits = new Uint16Array(numbers.length);
  for (let unit = 1; unit <= most - least; unit *= DIGITS) {
    const starts = new Uint32Array(DIGITS + 1);
    for (let at = 0; at < numbers.length; at++) {
      digits[at] = Math.floor((numbers[at]! - least) / unit) & (DIGITS - 1);
      starts[digits[at]! + 1]!++;
    }
    for (let digit = 1; digit < DIGITS; digit++) starts[digit]! += starts[digit - 1]!;
    for (const place of order) spare[starts[digits[place]!]!++] = place;
    [order, spare] = [spare, order];
  }
  return order;
}
