import type { Parts } from '../../store/origin.js';
import { COMPILERS } from './recipe.js';

const BOUND_TO_THE_MODEL = [
  // Code for the processor that compiles it.
  /=native\b/,
  // Approximate reciprocals, which Intel and AMD round differently.
  /-(Ofast|ffast-math|funsafe-math-optimizations|mrecip)\b/,
  // Long doubles use the x87's own exp and log, which differ likewise.
  /CONFIG_[BP]FLOAT_16|-mfpmath=387/,
  // Libraries that choose their code by the processor's make.
  /mkl|blas|lapack|cuda/i,
];

/** Other compilers aim at the native processor unasked, or bring a maths library of their own. */
const GCC_OR_CLANG = /\b(gcc|g\+\+|GNU Fortran)(-\d+)? |\(GCC\)|^(Debian |Ubuntu )?clang version/;

/** Whether two processors with the same instruction sets might get other bits from this build. */
export function dependsOnProcessorModel(flags: Parts, toolchain: Parts): boolean {
  const words = Object.values({ ...toolchain, ...flags }).join(' ');
  return (
    BOUND_TO_THE_MODEL.some((sign) => sign.test(words)) ||
    ![...COMPILERS, 'LD'].every((name) => !flags[name] || GCC_OR_CLANG.test(toolchain[name] ?? ''))
  );
}

export function platformParts(processor: string): Parts {
  return { platform: `${process.platform} ${process.arch}`, processor };
}
