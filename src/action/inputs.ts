import { ACTION_INPUTS, inputVariable } from '../request/action-inputs.js';
import { readOptions, type OptionText, type OptionValues } from '../request/option.js';
import { OPTIONS } from '../request/table.js';

/** The inputs that say where to report. */
const REPORTING_INPUTS = {
  ...ACTION_INPUTS,
  shard: OPTIONS.shard,
  'build-only': OPTIONS['build-only'],
} as const;

export type ReportingInputs = OptionValues<typeof REPORTING_INPUTS>;

export function inputText(environment: NodeJS.ProcessEnv): OptionText {
  const names = Object.keys({ ...OPTIONS, ...ACTION_INPUTS });
  return Object.fromEntries(names.map((name) => [name, environment[inputVariable(name)]]));
}

export function requireValidInputs(given: OptionText): void {
  readOptions(REPORTING_INPUTS, given, 'input');
}

/** Leaves out those that are not valid: `requireValidInputs` needs a check to report them in. */
export function usableInputs(given: OptionText): ReportingInputs {
  const usable = Object.entries(REPORTING_INPUTS).filter(
    ([name, { kind }]) => kind.read(given[name]?.trim() ?? '') !== undefined,
  );
  return readOptions(Object.fromEntries(usable), given, 'input');
}
