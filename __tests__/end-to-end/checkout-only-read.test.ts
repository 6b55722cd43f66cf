import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { compiledProject } from '../support/compiled-project.js';

const project = compiledProject();
const { suite, folder } = project;
const state = () =>
  execFileSync('sh', ['-c', 'find . -printf "%p %s %C@\\n" | sort'], { cwd: folder }).toString();

test("no command changes a byte of the checkout, nor the user's own build in it", async () => {
  const link = '$(CXX) $(LDFLAGS) -o $@ $^ -lgfortran';
  project.edit('src/enzo/Makefile', link, `${link}\n\tmkdir -p ../../bin && cp $@ ../../bin/enzo`);
  project.commit();
  execFileSync(
    'sh',
    ['-c', 'sh configure && cd src/enzo && make grackle-yes machine-here enzo.exe'],
    { cwd: folder },
  );
  project.write({ 'src/enzo/mine.mod': '', 'src/enzo/old/mine.o': '' });
  project.edit('src/enzo/Galaxy.C', 'disk + 1', 'disk + 2');
  const before = state();

  const run = await suite.run(
    '--gold-ref=base',
    '--affected',
    '--diff-coverage',
    '--variants=memory',
  );
  expect([run.status, run.results.build.settings.settings]).toEqual([0, 'GRACKLE=yes']);
  expect(existsSync(`${run.folder}/enzo.exe`)).toBe(true);
  expect((await suite.run('--sim-only')).stdout).not.toContain('Building');
  const places = [
    '--repo',
    folder,
    '-o',
    suite.output,
    '--store',
    suite.store,
    '-m',
    'local_nompi',
  ];
  expect((await enzoTest(['verify', ...places, '--build'])).output).toContain('Verifying');
  expect((await enzoTest(['doctor', '--repo', folder])).output).toContain('executable');
  expect(state()).toBe(before);

  const outsideRun = (listing) => listing.split('\n').filter((line) => !line.startsWith('./run'));
  expect((await enzoTest(['explore', ...places, '--base=HEAD', '--minutes=1'])).status).toBe(0);
  expect(outsideRun(state())).toEqual(outsideRun(before));
});

test('a variable that only looks like a string of the source is not in the key of gold', async () => {
  project.reset();
  project.edit('src/enzo/Galaxy.C', 'int Galaxy', 'const char *transposed = "T";\nint Galaxy');
  project.commit();
  await suite.run('--gold-ref=base');
  expect((await suite.runWith({ T: '1' }, '--gold-ref=base')).stdout).not.toContain(
    'Gold is missing',
  );
});
