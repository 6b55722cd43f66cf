import { lstat, mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { parseProbes, PROBES_FILE, probesText } from '../../enzo/catalog/probes-file.js';
import { PROJECT_FILE } from '../../request/settings-files.js';
import { exists, unlessMissing } from '../../system/files.js';
import { packageFile } from '../../system/package-files.js';
import { readTypedText } from '../../system/typed-text.js';
import { settingsText } from './settings-text.js';
import type { Survey } from './survey.js';
import { workflowFiles } from './workflows.js';

export interface SetUpFile {
  /** Relative to the checkout. */
  readonly file: string;
  /** A file of that name was there already, and stays as it is. */
  readonly isKept: boolean;
}

/** Writes the settings file, the workflows and the probes that fit the checkout. */
export async function writeSetUp(
  root: string,
  survey: Survey,
  isSelfHosted: boolean,
): Promise<SetUpFile[]> {
  const workflows = Object.entries(workflowFiles(survey, isSelfHosted));
  const files: [string, string][] = [
    [PROJECT_FILE, settingsText(survey)],
    [PROBES_FILE, await probesFor(root)],
    ...workflows.map(([name, text]): [string, string] => [`.github/workflows/${name}`, text]),
  ];
  const done: SetUpFile[] = [];
  for (const [file, text] of files.filter(([, text]) => text !== '')) {
    const target = path.join(root, file);
    const isKept = (await unlessMissing(lstat(target))) !== undefined;
    await mkdir(path.dirname(target), { recursive: true });
    if (!isKept) await writeFile(target, text, { flag: 'wx' });
    done.push({ file, isKept });
  }
  return done;
}

/** Those of our probes whose problems the checkout has. */
async function probesFor(root: string): Promise<string> {
  const all = parseProbes(await readTypedText(packageFile('examples/probes.yml')));
  const found = await Promise.all(
    all.map(({ problem }) => exists(path.join(root, 'run', problem))),
  );
  const fitting = all.filter((_, at) => found[at]);
  const heading =
    '# Problems with a few parameters changed, which the smoke suite runs. `enzo-test explore` adds more.';
  return fitting.length > 0 ? `${heading}\n\n${probesText(fitting)}` : '';
}
