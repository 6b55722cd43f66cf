import { childEnvironment, isWithheld, type Environment } from '../../system/child-environment.js';
import { tryCommand } from '../../system/command.js';
import { MachineError } from '../../system/errors.js';
import { shellCommand } from '../../system/shell-words.js';
import type { MachineFile } from './machine-file.js';

type SetUp = Pick<MachineFile, 'modules' | 'setup' | 'environment'>;

/** `module` is a shell function, which a service's environment lacks. */
const FIND_MODULE = `for init in "$MODULESHOME/init/bash" /etc/profile; do
  type module >/dev/null 2>&1 || [ ! -r "$init" ] || . "$init" || true
done`;

const PRINT_VARIABLES = `for name in $(compgen -e); do printf '%s=%s\\0' "$name" "\${!name}"; done`;
const OF_THE_SHELL = /^(_|PWD|OLDPWD|SHLVL)$/;

/** Bash that loads the modules, runs `setup` and sets the variables, and exits if one fails. */
export function setUpScript({ modules = [], setup = '', environment = {} }: SetUp): string {
  const steps = [
    ...(modules.length > 0 || /\bmodule\s/.test(setup) ? [FIND_MODULE] : []),
    ...modules.map((name) => `${shellCommand(['module', 'load', name])} || exit`),
    ...(setup ? ['set -e', shellCommand(['eval', setup]), 'set +eu'] : []),
    // Double quotes, so that a value can build on another, as in /opt/hdf5/lib:$LD_LIBRARY_PATH.
    ...Object.entries(environment).map(
      ([name, value]) =>
        `export ${name}="${value.replace(/["\\`]|\$(?![A-Za-z_]|\{[A-Za-z_]\w*\})/g, '\\$&')}"`,
    ),
  ];
  return steps.join('\n');
}

/** The environment that a machine's set-up leaves on this host. */
export async function environmentAfter(setUp: SetUp, shownAs: string): Promise<Environment> {
  const before = childEnvironment();
  const script = setUpScript(setUp);
  if (!script) return before;
  const { exitCode, stdout, stderr } = await tryCommand([
    'bash',
    '-c',
    `{\n${script}\n} >&2 </dev/null\nunset IFS\n${PRINT_VARIABLES}`,
  ]);
  if (exitCode !== 0 || !stdout.endsWith('\0')) {
    throw new MachineError(
      `The set-up in ${shownAs} stopped with status ${exitCode}.`,
      'Correct its modules or its setup.',
      { log: stderr.trim().slice(-4000) },
    );
  }
  const after = [...stdout.matchAll(/(\w+)=([^\0]*)\0/g)]
    .map(([, name, value]): [string, string] => [name!, value!])
    .filter(([name]) => !isWithheld(name) && !OF_THE_SHELL.test(name));
  // Exported functions, such as `module`, are not among bash's variables.
  const functions = Object.entries(before).filter(([name]) => name.startsWith('BASH_FUNC_'));
  return Object.fromEntries([...functions, ...after]);
}
