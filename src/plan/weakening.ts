import type { Library } from '../enzo/catalog/libraries.js';
import type { Problem } from '../system/errors.js';

/** One way in which a change makes a test check less. */
export interface Weakening {
  readonly kind:
    | 'removed'
    | 'unreadable'
    | 'skipped with an edited script'
    | 'skipped'
    | 'suite'
    | 'selection'
    | 'ranks'
    | 'minutes'
    | 'script'
    | 'library'
    | 'exemption'
    | 'side file'
    | 'field tolerance'
    | 'field bitwise'
    // The rest have a subject.
    | 'gone'
    | 'changed'
    | 'widened'
    | 'raised'
    | 'lowered'
    | 'narrowed'
    | 'uncovered'
    | 'other table'
    | 'turned off'
    | 'turned on'
    | 'without'
    | 'bitwise'
    | 'variant'
    | 'unselected'
    | 'now skips';
  /** A known solution by its name, or the project's settings, alone or with a profile. */
  readonly subject?: { readonly solution: string } | { readonly profile?: string };
  /** What is lost or altered, such as a field, a suite or an option. */
  readonly name?: string;
  readonly from?: unknown;
  readonly to?: unknown;
  readonly skip?: Skip;
  readonly problem?: Problem;
}

/** Why a test does not run. */
export type Skip =
  /** `name` is the entry that matches it, which `isListed` in the skip file or else in the settings. */
  | { readonly reason: string; readonly name: string; readonly isListed: boolean }
  | { readonly library: Library }
  | { readonly notInGold: string };
