export type Environment = Record<string, string>;

/** Tokens, and the files through which a child could set a later step's outputs or environment. */
const WITHHELD =
  /^(ACTIONS_|INPUT_|STATE_|ENZO_TEST_INPUT)|^GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$|TOKEN|SECRET|PASSWORD|API_KEY/i;

export function isWithheld(name: string): boolean {
  return WITHHELD.test(name);
}

/** Our environment without its secrets: what make, mpirun and users' scripts are given. */
export function childEnvironment(additions: Environment = {}): Environment {
  const inherited = Object.entries(process.env).filter(
    (entry): entry is [string, string] => entry[1] !== undefined && !isWithheld(entry[0]),
  );
  return { ...Object.fromEntries(inherited), ...additions };
}
