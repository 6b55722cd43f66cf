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

/** A shell sets these for itself, so they differ with how and where we were started. */
const OF_THE_SHELL = ['_', 'PWD', 'OLDPWD', 'SHLVL'];

/** The variables of `env` that a program's text could read: "NAME", env.NAME or $NAME. */
export function variablesNamedIn(text: string, env: Environment): string[] {
  const names = [...text.matchAll(/["'\0](\w+)(?=["'\0])|(?:env\.|\$\{?)(\w+)/g)];
  return names
    .map(([, quoted, bare]) => quoted ?? bare!)
    .filter((name) => Object.hasOwn(env, name) && !OF_THE_SHELL.includes(name));
}
