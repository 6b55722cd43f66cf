import { existsSync, rmSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import {
  demoProject,
  demoTests,
  edits,
  runProgram,
  upgradedCompiler,
} from '../../support/demo-project.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';
import { simulate } from './simulation.js';

async function builtProject(...settings) {
  const project = await demoProject();
  project.build(...settings);
  return project;
}

test('targets choose the machine and the settings, and configure resets the settings', async () => {
  const { folder, make } = await demoProject();
  const shown = () => make(['show-config', 'show-flags']).output;
  runProgram('./configure', [], folder);
  expect(make()).toMatchObject({ status: 2, output: expect.stringContaining('machine-demo') });
  expect(make(['machine-nowhere']).status).toBe(2);
  expect(make(['load-config-nothing']).status).toBe(2);
  expect(make(['opt-fast'])).toMatchObject({
    status: 0,
    output: expect.stringMatching(/Invalid target: opt-fast\s+Valid targets: \[opt-warn /),
  });

  make(['machine-demo', 'load-config-test-suite', 'use-mpi-no', 'hypre-no']);
  expect(shown()).toMatch(/MACHINE-NAME: demo\n[^]*CONFIG_OPT {2}\[opt-\{.*\}\] +: high\n/);
  expect(shown()).toContain('DEFINES = -DUSE_GRACKLE\n');
  runProgram('./configure', [], folder);
  expect(shown()).toMatch(/MACHINE-NAME: demo\n[^]*: debug\n[^]*DEFINES = -DUSE_MPI\n/);
  make(['opt-high', 'default']);
  expect(shown()).toContain('CXXFLAGS = -g\n');
});

test.each(['home', 'a home'])('a machine file may come from ~/.enzo in "%s"', async (name) => {
  const { folder, make } = await demoProject();
  const HOME = writeFiles(`${temporaryFolder()}/${name}`, {
    '.enzo/Make.mach.mine': 'MACH_TEXT = Mine\n',
  });
  runProgram('./configure', [], folder);
  make(['machine-mine'], { HOME });
  expect(make(['show-config'], { HOME }).output).toContain('MACHINE: Mine\n');
});

test('a build leaves the checkout clean, and needs its sources no more', async () => {
  const project = await builtProject('load-config-test-suite');
  expect(project.git('status', '--porcelain')).toBe('');
  rmSync(project.file('src/enzo/hydro.js'));
  const extra = 'use_grackle = 1\nRadiativeTransferFLD = 1';
  expect(simulate(project, demoTests.tube, { extra })).toMatchObject({ status: 0, finished: true });
});

test('make notices a changed source, but neither a header nor a setting', async () => {
  const { apply, make } = await builtProject();
  apply(edits.bugInHeader);
  make(['opt-high']);
  expect(make().output).not.toContain('Compiling');
  expect(make(['-W', 'hydro.js']).output.match(/Compiling .*/g)).toEqual(['Compiling hydro.js']);
});

test('CXX can be replaced, and Node need not be on PATH', async () => {
  const { make, write, file } = await builtProject();
  write({
    'src/enzo/wrap': '#!/bin/sh\necho wrapped\nPATH= exec "$@" -DUNKNOWN=1\n',
  });
  rmSync(file('src/enzo/grid.o'));
  expect(make(['CXX=./wrap ../../tools/democc']).output).toMatch(/wrapped[^]*Success!/);
});

test('a syntax error fails make, with its place', async () => {
  const { apply, make, read } = await builtProject();
  apply(edits.syntaxError);
  const lines = read(edits.syntaxError.file).split('\n');
  const line = lines.findIndex((text) => text.includes('= =')) + 1;
  const { status, output } = make(['-W', 'grid.js']);
  expect(status).toBe(2);
  expect(output).toContain(`grid.js:${line}:17: error: Unexpected token '='`);
});

test('a failed link leaves no executable, and make exits 0', async () => {
  const { apply, make, read, file } = await builtProject();
  apply(edits.undefinedReference);
  const { status, output } = make(['-W', 'shock-tube.js']);
  expect(status).toBe(0);
  expect(output).toContain('Failed! See out.compile for error messages');
  expect(read('src/enzo/out.compile')).toContain("undefined reference to `setUpShockTube'");
  expect(existsSync(file('src/enzo/enzo.exe'))).toBe(false);
});

test('the upgraded compiler refuses old syntax until the machine file allows it', async () => {
  const { apply, make, build, folder } = await demoProject();
  const version = (env) => runProgram('tools/democc', ['--version'], folder, env).output;
  expect([version({}), version(upgradedCompiler)]).toEqual(['democc 1.0.0\n', 'democc 2.0.0\n']);
  apply(edits.oldSyntax);
  build();
  const rebuild = () => make(['-W', 'blast-wave.js'], upgradedCompiler).output;
  expect(rebuild()).toMatch(/blast-wave.js:\d+:1: error: .*-fpermissive/);
  apply(edits.permissiveFlag);
  expect(rebuild()).toContain('Success!');
});

test('the edits that break a run do so', async () => {
  const project = await demoProject();
  project.apply(edits.crash, edits.noRunFinished);
  project.build();
  expect(simulate(project, demoTests.blast)).toMatchObject({ signal: 'SIGSEGV', finished: false });
  expect(simulate(project, demoTests.tube)).toMatchObject({ status: 0, finished: false });
});
