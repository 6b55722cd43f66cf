// Gives the tests an empty home folder, so that nobody's ~/.enzo or git configuration reaches them.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export default function useEmptyHome() {
  const home = mkdtempSync(path.join(tmpdir(), 'enzo-test-home-'));
  process.on('exit', () => rmSync(home, { recursive: true, force: true }));
  for (const name of Object.keys(process.env))
    if (/^(GIT|XDG)_/.test(name)) delete process.env[name];
  Object.assign(process.env, { HOME: home, GIT_CONFIG_NOSYSTEM: '1' });
}
