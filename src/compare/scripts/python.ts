import { childEnvironment, type Environment } from '../../system/child-environment.js';
import { NOT_FOUND, tryCommand } from '../../system/command.js';
import type { Problem } from '../../system/errors.js';
import { packageFile } from '../../system/package-files.js';

export const DEFAULT_PYTHON = 'python3';

export function bridgeCommand(python: string, argument: string): string[] {
  return [python, packageFile('dist', 'python', 'bridge.py'), argument];
}

/** Nothing is written beside a script, and plots need no display. */
export function scriptEnvironment(): Environment {
  return childEnvironment({ PYTHONDONTWRITEBYTECODE: '1', PYTHONOPTIMIZE: '', MPLBACKEND: 'Agg' });
}

/** Why Python scripts cannot run here, or undefined if they can. */
export async function pythonProblem(python = DEFAULT_PYTHON): Promise<Problem | undefined> {
  const { exitCode, stderr } = await tryCommand(bridgeCommand(python, '--probe'), {
    env: scriptEnvironment(),
  });
  if (exitCode === 0) return undefined;
  const cause =
    exitCode === NOT_FOUND
      ? `${python} was not found`
      : `${python} cannot load them (${stderr.trim().split('\n').at(-1)})`;
  return {
    message: `Python scripts need yt and h5py, and ${cause}.`,
    fault: 'machine',
    remedy:
      'Install them, as with `conda install -c conda-forge yt h5py`, or name a Python that has them with the option python.',
  };
}
