import path from 'node:path';
import { ExpectedError, UsageError } from '../../system/errors.js';
import { PLAIN_WORD } from '../../system/shell-words.js';
import { readTypedText } from '../../system/typed-text.js';
import { LAUNCHERS, type MachineFile } from './machine-file.js';
import { fill, nodeLayoutOf, wallTime } from './placeholders.js';
import type { SimulationJob } from './scheduler.js';

const DIRECTIVE = /^#(SBATCH|PBS)\s.*/gm;
const FOREIGN_DIRECTIVE = /^#(BSUB|COBALT|MSUB|PJM|\$(?= +-)|\s?@(?= *queue\b))/m;

/** We write estd.out ourselves, so that an endless log cannot fill the disk. */
const REDIRECTION = /[ \t]*(?:(?:>&|&>) *(?:\.\/)?estd\.out|> *(?:\.\/)?estd\.out +2>&1)(?![\w.])/g;

interface TemplateMachine {
  readonly scheduler: MachineFile['scheduler'];
  readonly launcher: MachineFile['launcher'] | 'other';
  readonly template: string;
}

/** The machine that a run template of Enzo's describes. */
export async function readTemplate(file: string): Promise<TemplateMachine> {
  const template = await readTypedText(file);
  const refuse = (cause: string, remedy: string): ExpectedError =>
    new UsageError(`${file} ${cause}.`, remedy);
  const commands = template.replace(/^\s*#.*/gm, '');
  for (const needed of ['${EXECUTABLE}', '${PAR_FILE}']) {
    if (!commands.includes(needed))
      throw refuse(`does not use ${needed}`, 'Start Enzo with ${EXECUTABLE} -d ${PAR_FILE}.');
  }
  const foreign = FOREIGN_DIRECTIVE.exec(template);
  if (foreign) {
    throw refuse(
      `has ${foreign[0]} lines, which are for neither Slurm nor PBS`,
      'Run enzo-test inside a job of that scheduler, with the machine local.',
    );
  }
  const named = LAUNCHERS.find(
    (name) => name !== 'none' && new RegExp(`(^|\\s)${name}\\s`).test(commands),
  );
  return {
    template,
    scheduler: /^#SBATCH\s/m.test(template) ? 'slurm' : /^#PBS\s/m.test(template) ? 'pbs' : 'local',
    launcher: named ?? (template.includes('${N_PROCS}') ? 'other' : 'none'),
  };
}

/** A job's lines for the scheduler, and the command that runs the rest of the template. */
export function fillTemplate(
  template: string,
  { account = '' }: Pick<MachineFile, 'account'>,
  { id, parameterFile, restartDump, ranks, limitSeconds }: SimulationJob,
): { directives: string[]; command: string[] } {
  // A placeholder may stand in quotes, outside them or in a directive; only plain words suit all.
  const input = restartDump ?? parameterFile;
  if (!input.split('/').every((word) => PLAIN_WORD.test(word))) {
    throw new ExpectedError(
      `The name ${JSON.stringify(input)} cannot be put into a run template safely.`,
      'Name the file with letters, digits and _ . + -, or use a machine file.',
    );
  }
  // A restart puts two words in the parameter file's place.
  const unquoted = restartDump ? template.replace(/(["'])(\$\{PAR_FILE\})\1/g, '$2') : template;
  const script = fill(unquoted.replace(REDIRECTION, ''), {
    ...nodeLayoutOf(ranks),
    EXECUTABLE: './enzo.exe',
    PAR_FILE: restartDump ? `-r ${restartDump}` : parameterFile,
    TEST_NAME: path.posix.basename(id).replace(/^-|[^\w.+-]/g, '_'),
    WALL_TIME: wallTime(limitSeconds),
    ACCOUNT: account,
  });
  const shell = /^#!(.*\S)/.exec(script)?.[1]?.trim().split(/\s+/) ?? ['bash'];
  return { directives: script.match(DIRECTIVE) ?? [], command: [...shell, '-c', script] };
}
