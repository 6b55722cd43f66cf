import { readdir } from 'node:fs/promises';
import { cpus } from 'node:os';
import path from 'node:path';
import * as z from 'zod';
import { childEnvironment, type Environment } from '../system/child-environment.js';
import { ExpectedError } from '../system/errors.js';
import { packageFile } from '../system/package-files.js';
import { didYouMean } from '../system/suggest.js';
import { closedObject, readYamlFile } from '../system/yaml-file.js';

const machineSchema = closedObject({
  description: z.string().optional(),
  scheduler: z.enum(['local']),
  launcher: z.enum(['none', 'mpirun']),
  /** The build that this machine asks for where the run names none. */
  make: closedObject({
    machine: z.string().optional(),
    config: z.string().optional(),
    settings: z.array(z.string()).optional(),
  }).optional(),
});

export type Machine = z.infer<typeof machineSchema> & {
  readonly name: string;
  /** For builds and simulations. */
  readonly env: Environment;
  readonly processor: string;
};

export async function loadMachine(name: string): Promise<Machine> {
  const known = (await readdir(packageFile('machines'))).map((file) => path.basename(file, '.yml'));
  if (!known.includes(name)) {
    throw new ExpectedError(`There is no machine "${name}".${didYouMean(name, known)}`, {
      fault: 'settings',
      remedy: `Choose from ${known.join(', ')}.`,
    });
  }
  const machine = await readYamlFile(packageFile('machines', `${name}.yml`), machineSchema);
  return {
    ...machine,
    name,
    env: childEnvironment(),
    processor: cpus()[0]?.model.trim() ?? 'unknown',
  };
}
