/** A dataset's numbers as doubles. */
export interface DecodedNumbers {
  readonly values: Float64Array;
  /** What rounding to doubles left over, for 128-bit floats and very large integers. */
  readonly remainders?: Float64Array;
}

export interface NumberType {
  readonly integer: boolean;
  readonly signed: boolean;
  readonly bytes: number;
}

/** `raw` is little-endian. Undefined for a type that no Enzo build writes. */
export function decodeNumbers(raw: ArrayBuffer, type: NumberType): DecodedNumbers | undefined {
  if (!type.integer) {
    if (type.bytes === 8) return { values: new Float64Array(raw) };
    if (type.bytes === 4) return { values: new Float64Array(new Float32Array(raw)) };
    return type.bytes === 16 ? decodeLongDoubles(new DataView(raw)) : undefined;
  }
  if (type.bytes === 8) {
    return decodeLongIntegers(type.signed ? new BigInt64Array(raw) : new BigUint64Array(raw));
  }
  const Integers = (type.signed ? SIGNED : UNSIGNED)[type.bytes];
  return Integers && { values: new Float64Array(new Integers(raw)) };
}

type IntegerArrays = Record<number, (new (raw: ArrayBuffer) => ArrayLike<number>) | undefined>;
const SIGNED: IntegerArrays = { 1: Int8Array, 2: Int16Array, 4: Int32Array };
const UNSIGNED: IntegerArrays = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array };

function decodeLongIntegers(integers: BigInt64Array | BigUint64Array): DecodedNumbers {
  const values = new Float64Array(integers.length).map((_, at) => Number(integers[at]));
  if (values.every(Number.isSafeInteger)) return { values };
  return { values, remainders: values.map((value, at) => Number(integers[at]! - BigInt(value))) };
}

const BIAS = 0x3fff;
const NOT_FINITE = 0x7fff;

/** A `long double` is x86's 80 bits and six bytes of junk, or IEEE's 128 bits elsewhere. */
function decodeLongDoubles(view: DataView): DecodedNumbers {
  const values = new Float64Array(view.byteLength / 16);
  const remainders = new Float64Array(values.length);
  const x86 = isX86(view);
  for (let at = 0; at < values.length; at++) {
    const top = view.getUint16(16 * at + (x86 ? 8 : 14), true);
    const exponent = top & NOT_FINITE;
    const sign = top > NOT_FINITE ? -1 : 1;
    const low = view.getBigUint64(16 * at, true);
    const fraction = x86
      ? BigInt.asUintN(63, low) << 49n
      : (BigInt.asUintN(48, view.getBigUint64(16 * at + 8, true)) << 64n) | low;
    if (exponent === NOT_FINITE) {
      values[at] = fraction === 0n ? sign * Infinity : NaN;
      continue;
    }
    const digits = (1n << 112n) | fraction;
    const unit = sign * 2 ** (exponent - BIAS);
    values[at] = Number(digits) * 2 ** -112 * unit;
    remainders[at] = Number(digits - BigInt(Number(digits))) * 2 ** -112 * unit;
  }
  return { values, remainders };
}

/** h5wasm does not tell the two layouts apart, but only one of them gives plausible numbers. */
function isX86(view: DataView): boolean {
  const plausible = (top: number): boolean =>
    Math.abs((top & NOT_FINITE) - BIAS) < 1024 || (top & NOT_FINITE) === NOT_FINITE;
  let lead = 0;
  for (let at = 0; at < view.byteLength; at += 16) {
    if (plausible(view.getUint16(at + 8, true)) && view.getUint8(at + 7) >= 0x80) lead++;
    if (plausible(view.getUint16(at + 14, true))) lead--;
  }
  return lead >= 0;
}
