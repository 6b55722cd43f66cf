import * as z from 'zod';
import { isWithheld } from '../../system/child-environment.js';
import { PLAIN_WORD, PLAIN_WORD_IS } from '../../system/shell-words.js';
import { closedObject } from '../../system/yaml-file.js';
import { LAYOUT_NAMES, unknownPlaceholder } from './placeholders.js';

export const LAUNCHERS = ['none', 'mpirun', 'mpiexec', 'srun', 'aprun', 'ibrun'] as const;

/** The file is read as text throughout, so an account such as 012345 keeps its zero. */
const text = z.string({
  error: ({ input }) => (input === undefined ? undefined : 'expected text'),
});
/** Some qsubs hand their arguments to a shell, and templates use them without quotes. */
const plainWord = text.regex(PLAIN_WORD, `expected ${PLAIN_WORD_IS}`);
const makeWord = text.regex(/^\w[\w.+-]*$/, 'expected letters, digits and . _ + -');
const unquoted = (value: unknown): unknown =>
  typeof value === 'string' && /^[+.\d]/.test(value) ? Number(value) : value;
const count = z.preprocess(unquoted, z.int().positive());
const seconds = z.preprocess(unquoted, z.number().positive().max(86_400));
const lowerCase = (value: unknown): unknown =>
  typeof value === 'string' ? value.toLowerCase() : value;

const withLayout = text.superRefine((value, context) => {
  const message = unknownPlaceholder(value, LAYOUT_NAMES);
  if (message) context.addIssue({ code: 'custom', message });
});

/** A list, or its items on one line. */
function words(item: z.ZodType<string>): z.ZodType<string[]> {
  return z.preprocess(
    (value) => (typeof value === 'string' ? value.split(/\s+/).filter(Boolean) : value),
    z.array(item),
  );
}

const environment = z.record(z.string(), text).superRefine((variables, context) => {
  for (const name of Object.keys(variables)) {
    const message = !/^[A-Za-z_]\w*$/.test(name)
      ? 'this is not a valid variable name'
      : isWithheld(name) &&
        'this looks like a secret, and builds and simulations never get secrets; leave it out';
    if (message) context.addIssue({ code: 'custom', path: [name], message });
  }
});

const BATCH_KEYS = {
  queue: plainWord.optional(),
  account: plainWord.optional(),
  'submit-options': words(withLayout).optional(),
  /** What `qsub -l` asks for, beside the time. */
  resources: withLayout.optional(),
  'max-jobs': count.optional(),
  'poll-seconds': seconds.optional(),
  'file-wait-seconds': seconds.optional(),
};

export const machineFileSchema = closedObject({
  description: text.optional(),
  scheduler: z.preprocess(lowerCase, z.enum(['local', 'slurm', 'pbs'])),
  launcher: z.preprocess(lowerCase, z.enum(LAUNCHERS)),
  'launcher-options': words(withLayout).optional(),
  /** Of this computer, or of one node. */
  cores: count.optional(),
  ...BATCH_KEYS,
  modules: words(plainWord).optional(),
  setup: text.optional(),
  environment: environment.optional(),
  /** The build that this machine asks for where the run names none. */
  make: closedObject({
    machine: makeWord.optional(),
    config: makeWord.optional(),
    settings: words(makeWord).optional(),
  }).optional(),
}).superRefine((machine, context) => {
  const refuse = (key: string, message: string): void => {
    if (key in machine) context.addIssue({ code: 'custom', path: [key], message });
  };
  if (machine.scheduler === 'local')
    for (const key of Object.keys(BATCH_KEYS)) refuse(key, 'only slurm and pbs take this key');
  if (machine.scheduler === 'slurm') refuse('resources', 'with slurm, use submit-options');
  if (machine.launcher === 'none')
    refuse('launcher-options', 'this machine has no launcher to pass them to');
});

export type MachineFile = z.infer<typeof machineFileSchema>;
