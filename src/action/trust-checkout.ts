import { mkdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { runCommand } from '../system/command.js';
import type { WorkflowJob } from './job.js';

/**
 * In a container job the checkout has another owner, and git refuses it. Older versions take the
 * exception only from a global file, so this step gets one of its own that includes the user's.
 */
export async function trustCheckout(
  { folder, workspace }: WorkflowJob,
  root: string,
): Promise<void> {
  if ((await stat(root)).uid === process.getuid?.()) return;
  const { GIT_CONFIG_GLOBAL: own, XDG_CONFIG_HOME: configs } = process.env;
  const usual = [
    path.join(configs || path.join(homedir(), '.config'), 'git', 'config'),
    path.join(homedir(), '.gitconfig'),
  ];
  const file = path.join(folder, 'gitconfig');
  await mkdir(folder, { recursive: true });
  const add = (key: string, value: string) =>
    runCommand(['git', 'config', '--file', file, '--add', key, value], { cwd: folder });
  for (const included of own ? [own] : usual) await add('include.path', included);
  for (const safe of new Set([root, workspace])) await add('safe.directory', safe);
  process.env.GIT_CONFIG_GLOBAL = file;
}
