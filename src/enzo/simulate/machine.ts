import { readdir } from 'node:fs/promises';
import { cpus, homedir } from 'node:os';
import path from 'node:path';
import { SETTINGS_NAME } from '../../request/file-names.js';
import type { Environment } from '../../system/child-environment.js';
import { UsageError } from '../../system/errors.js';
import { exists, typedPath, unlessMissing } from '../../system/files.js';
import { instructionSets } from '../../system/instruction-sets.js';
import { packageFile } from '../../system/package-files.js';
import { didYouMean } from '../../system/suggest.js';
import { readTypedText } from '../../system/typed-text.js';
import { parseYaml } from '../../system/yaml-file.js';
import { DIALECTS } from './batch/dialects.js';
import { machineFileSchema, type MachineFile } from './machine-file.js';
import { environmentAfter } from './set-up.js';
import { readTemplate } from './template.js';

export interface Machine extends Omit<MachineFile, 'launcher'> {
  readonly name: string;
  /** `other` is a template's own way of starting several ranks. */
  readonly launcher: MachineFile['launcher'] | 'other';
  /** The text of a run template, which starts Enzo itself. */
  readonly template?: string;
  /** For builds and simulations. */
  readonly env: Environment;
  /** The variables that the machine file names or changes. */
  readonly declared: readonly string[];
  /** Absent from a batch machine, where only a job can tell: see `Simulator.processor`. */
  readonly processor?: string;
  readonly instructionSets?: string;
}

export interface MachineChoices {
  /** The checkout, for its run templates. */
  readonly root?: string;
  readonly queue?: string;
  readonly account?: string;
  readonly 'submit-only'?: boolean;
}

const MACHINE_FILE = /\.(ya?ml|run)$/;

/** `name` is a machine's name or its file. Runs the machine's set-up, and submits nothing. */
export async function loadMachine(name: string, choices: MachineChoices = {}): Promise<Machine> {
  const file = await findMachine(name, choices.root);
  const described: Omit<Machine, 'name' | 'env' | 'declared'> = file.endsWith('.run')
    ? await readTemplate(file)
    : parseYaml(await readTypedText(file), machineFileSchema, file, { allText: true });
  const { queue = described.queue, account = described.account } = choices;
  const isLocal = described.scheduler === 'local';
  const needsAccount = described.template?.includes('${ACCOUNT}');
  if (needsAccount && !account) {
    throw new UsageError(
      `${file} uses \${ACCOUNT}, and no account is given.`,
      'Name one with --account.',
    );
  }
  const batchOnly = {
    queue,
    account: !needsAccount && account,
    'submit-only': choices['submit-only'],
  };
  const misplaced = isLocal && Object.entries(batchOnly).find(([, value]) => value)?.[0];
  if (misplaced) {
    throw new UsageError(
      `The machine ${name} submits no jobs, so it takes no ${misplaced}.`,
      'Choose a machine such as slurm or pbs, or leave that out.',
    );
  }
  const env = await environmentAfter(described, file);
  const changed = Object.keys(env).filter((variable) => env[variable] !== process.env[variable]);
  return {
    ...described,
    name,
    queue,
    account,
    env,
    declared: [...Object.keys(described.environment ?? {}), ...changed],
    processor: isLocal ? (cpus()[0]?.model.trim() ?? 'unknown') : undefined,
    instructionSets: isLocal ? await instructionSets() : undefined,
  };
}

/** The commands that the machine needs on this host, to be looked for on the PATH of its `env`. */
export function programsOf({ scheduler, launcher }: Machine): string[] {
  if (scheduler !== 'local') return [...DIALECTS[scheduler].programs];
  return launcher === 'none' || launcher === 'other' ? [] : [launcher];
}

async function findMachine(name: string, root: string | undefined): Promise<string> {
  const folders = [
    path.join(homedir(), '.enzo'),
    packageFile('machines'),
    ...(root ? [path.join(root, 'run', 'run_templates')] : []),
  ];
  const files: string[] = [];
  for (const folder of folders) {
    const names = (await unlessMissing(readdir(folder))) ?? [];
    const machines = names
      .filter((file) => MACHINE_FILE.test(file) && file !== SETTINGS_NAME)
      .sort();
    files.push(...machines.map((file) => path.join(folder, file)));
  }
  const nameOf = (file: string): string => path.basename(file).replace(MACHINE_FILE, '');
  const isFile = name.includes('/') || MACHINE_FILE.test(name);
  const typed = typedPath(name);
  if (isFile && (await exists(typed))) return typed;
  const found = isFile
    ? files.find((file) => path.basename(file) === name)
    : files.find((file) => nameOf(file).replaceAll('-', '_') === name.replaceAll('-', '_'));
  if (found) return found;

  const known = [...new Set(files.map(nameOf))].sort();
  throw new UsageError(
    isFile
      ? `There is no machine file ${typed}.`
      : `There is no machine "${name}".${didYouMean(name, known)}`,
    `Choose from ${known.join(', ')}, or give the path of a machine file.`,
  );
}
