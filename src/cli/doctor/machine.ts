import { constants } from 'node:fs';
import { access } from 'node:fs/promises';
import path from 'node:path';
import { goldStandards } from '../../commands/gold/choice.js';
import { requestedBuild } from '../../enzo/build/builds.js';
import { EXECUTABLE } from '../../enzo/build/context.js';
import { checkBuildTools } from '../../enzo/build/health.js';
import { readCatalog } from '../../enzo/catalog/catalog.js';
import { withDataFrom } from '../../enzo/catalog/data-files.js';
import { unobtainableFiles } from '../../enzo/catalog/initial-conditions.js';
import { LIBRARIES, librariesNeededBy, type Library } from '../../enzo/catalog/libraries.js';
import { orQuickSuite, selectTests } from '../../enzo/catalog/selection.js';
import { keysOf, type TestCase } from '../../enzo/catalog/test-case.js';
import type { Checkout } from '../../enzo/checkout/checkout.js';
import { openCheckout } from '../../enzo/checkout/open.js';
import { loadMachine, programsOf, type Machine } from '../../enzo/simulate/machine.js';
import { describeValue, type Settings } from '../../request/settings.js';
import type { OptionName } from '../../request/table.js';
import { findProgram } from '../../system/command.js';
import { allowedCores } from '../../system/cores.js';
import { freeBytes } from '../../system/disk.js';
import { problemUnlessBug } from '../../system/errors.js';
import { exists } from '../../system/files.js';
import type { HealthCheck } from '../../system/health.js';
import { reviewScripts } from './scripts.js';

/** The quick suite writes 433 MB, for the checkout and again for gold. */
const COMFORTABLE_BYTES = 2e9;

/** What this machine has and lacks for a run with these settings. It changes nothing. */
export async function examineMachine(settings: Settings): Promise<HealthCheck[]> {
  const findings: HealthCheck[] = [
    {
      subject: 'Node',
      state: 'ok',
      detail: `${process.version}, with ${allowedCores()} cores to use`,
    },
    ...describeSettings(settings),
    await checkProgram('git', 'Install git; gold is made from the history.', 'limited'),
    await checkFolder('output folder', settings['output-dir'], '--output-dir'),
    await checkFolder('store', settings.store, '--store'),
  ];
  const attempt = async <T>(subject: string, work: () => Promise<T>): Promise<T | undefined> => {
    try {
      return await work();
    } catch (error) {
      const problem = problemUnlessBug(error);
      findings.push({ subject, state: 'lacking', detail: problem.message, remedy: problem.remedy });
      return undefined;
    }
  };
  const checkout = await attempt('checkout', () => openCheckout(settings.repo));
  const machine = await attempt('machine', () =>
    loadMachine(settings.machine, { ...settings, root: checkout?.root }),
  );
  if (machine) findings.push(...(await checkMachine(machine)));
  if (!checkout || !machine) return findings;

  findings.push(await checkHistory(checkout));
  const isBuilt = await exists(path.join(checkout.root, EXECUTABLE));
  findings.push({
    subject: 'executable',
    state: 'ok',
    detail: isBuilt ? EXECUTABLE : 'none yet; a run builds it',
  });
  const tools = await checkBuildTools(checkout, requestedBuild(settings, machine), machine.env);
  const tests = await attempt('tests', async () =>
    selectTests(await readCatalog(checkout.root), orQuickSuite(settings.selection)),
  );
  // An executable that is already there can run without the tools that built it.
  for (const tool of tools)
    findings.push(
      await withDependants(
        isBuilt && tool.state === 'lacking' ? { ...tool, state: 'limited' } : tool,
        tests ?? [],
      ),
    );
  if (!tests) return findings;
  const python = (await reviewScripts(tests, settings)).filter(
    ({ subject }) => subject === 'Python',
  );
  return [...findings, ...python, ...(await checkTests(tests, settings['data-dir']))];
}

/** Each value that is not at its default, and where it comes from. */
function describeSettings(settings: Settings): HealthCheck[] {
  const { given, sources } = settings;
  const names = [...given, ...Object.keys(sources)]
    .filter((name) => settings[name as OptionName] !== undefined)
    .sort();
  return names.map((name) => {
    const value = settings[name as OptionName];
    const text = name === 'shard' ? Object.values(value!).join('/') : describeValue(value);
    return { subject: name, state: 'ok', detail: `${text}, from ${sources[name] ?? 'a flag'}` };
  });
}

async function checkProgram(
  name: string,
  remedy: string,
  without: HealthCheck['state'],
  machine?: Machine,
): Promise<HealthCheck> {
  const found = await findProgram(name, { env: machine?.env });
  return found
    ? { subject: name, state: 'ok', detail: found }
    : { subject: name, state: without, detail: 'not on PATH', remedy };
}

function checkMachine(machine: Machine): Promise<HealthCheck[]> {
  const remedy = `The machine ${machine.name} needs it. Install it, or choose another with --machine; local_nompi needs no MPI.`;
  const programs = programsOf(machine);
  return Promise.all(programs.map((name) => checkProgram(name, remedy, 'lacking', machine)));
}

async function checkFolder(subject: string, folder: string, flag: string): Promise<HealthCheck> {
  let nearest = folder;
  while (!(await exists(nearest).catch(() => false))) nearest = path.dirname(nearest);
  const remedy = `Choose another with ${flag}.`;
  const isWritable = await access(`${nearest}/.`, constants.W_OK).then(
    () => true,
    () => false,
  );
  if (!isWritable)
    return { subject, state: 'lacking', detail: `${folder} cannot be written`, remedy };
  const free = await freeBytes(nearest);
  const detail = free === undefined ? folder : `${folder}, with ${(free / 1e9).toFixed(1)} GB free`;
  if ((free ?? Infinity) >= COMFORTABLE_BYTES) return { subject, state: 'ok', detail };
  return {
    subject,
    state: 'limited',
    detail,
    remedy: `Free some space, or pass --remove-passed. ${remedy}`,
  };
}

async function checkHistory({ history, revision }: Checkout): Promise<HealthCheck> {
  const [tag] = history ? await goldStandards(history, revision) : [];
  if (tag) return { subject: 'gold', state: 'ok', detail: tag };
  return history
    ? {
        subject: 'gold',
        state: 'limited',
        detail: 'no gold-standard-vN tag, so the base is gold',
        remedy: 'If the project has such tags, fetch them.',
      }
    : {
        subject: 'gold',
        state: 'limited',
        detail: 'the checkout has no history',
        remedy: 'Use a clone, or store answers with --answer-store.',
      };
}

async function withDependants(
  finding: HealthCheck,
  tests: readonly TestCase[],
): Promise<HealthCheck> {
  const library = (Object.keys(LIBRARIES) as Library[]).find(
    (name) => LIBRARIES[name].title === finding.subject,
  );
  if (!library || finding.state === 'ok') return finding;
  let count = 0;
  for (const test of tests)
    if (!test.problem && (await librariesNeededBy(test)).includes(library)) count++;
  return { ...finding, detail: `${finding.detail}; needed by ${count} of the selected tests` };
}

async function checkTests(
  tests: readonly TestCase[],
  dataFolders: readonly string[],
): Promise<HealthCheck[]> {
  const findings: HealthCheck[] = [
    tests.length > 0
      ? { subject: 'tests', state: 'ok', detail: `${tests.length} selected` }
      : {
          subject: 'tests',
          state: 'lacking',
          detail: 'none selected',
          remedy: '`enzo-test list` shows every test.',
        },
  ];
  for (const test of tests) {
    const { id: subject, problem } = test;
    const missing = problem ? [] : await unobtainableFiles(await withDataFrom(test, dataFolders));
    if (problem)
      findings.push({ subject, state: 'limited', detail: problem.message, remedy: problem.remedy });
    if (missing.length === 0) continue;
    const remedy = keysOf(test).hub_download
      ? 'A run downloads these, if it can reach the hub.'
      : `Put these in the test's folder, or name their folder with --data-dir.${test.smoke ? ' Otherwise it is skipped if gold cannot run it, which is not red.' : ''}`;
    findings.push({
      subject,
      state: 'limited',
      detail: `its parameters name ${missing.join(', ')}, which cannot be found`,
      remedy,
    });
  }
  return findings;
}
