import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Environment } from '../../system/child-environment.js';
import { findProgram } from '../../system/command.js';
import { problemUnlessBug } from '../../system/errors.js';
import { remove } from '../../system/files.js';
import type { HealthCheck } from '../../system/health.js';
import type { Checkout } from '../checkout/checkout.js';
import { BuildTree } from './build-tree.js';
import { configure, ownRequest, readConfiguration, type Configuration } from './configuration.js';
import { SOURCE_FOLDER, type BuildRequest } from './context.js';
import {
  hasHeader,
  isTurnedOn,
  LINKED_LIBRARIES,
  linkedName,
  type LinkedLibrary,
} from './libraries.js';
import { COMPILERS } from './recipe.js';
import { readSource } from './source.js';
import { fingerprintToolchain } from './toolchain.js';

/** Whether Enzo can be built here. It configures a copy, so the checkout's settings stay as they are. */
export async function checkBuildTools(
  checkout: Checkout,
  request: BuildRequest,
  env: Environment,
): Promise<HealthCheck[]> {
  const folder = await mkdtemp(path.join(tmpdir(), 'enzo-test-doctor-'));
  try {
    const own = await ownRequest(checkout.root);
    const tree = await BuildTree.open(folder);
    const { root } = tree;
    tree.hold(await readSource(checkout), checkout.root);
    const configured = async (wanted: BuildRequest): Promise<Configuration> => {
      await configure(root, wanted, env);
      return readConfiguration(root, env);
    };
    const wanted = { ...request, machine: request.machine ?? own.machine, override: own.override };
    const configuration = await configured(wanted);
    const findings: HealthCheck[] = [
      {
        subject: 'make machine',
        state: 'ok',
        detail: `${configuration.machine}, opt-${configuration.config.CONFIG_OPT}`,
      },
      ...(await checkCompilers(root, configuration, env)),
    ];
    for (const library of LINKED_LIBRARIES) {
      const isOn = isTurnedOn(library, configuration.config);
      const turnedOn = isOn
        ? configuration
        : await configured({ settings: [`${library.setting}-yes`] });
      const found = await checkLibrary(root, library, turnedOn, isOn, env);
      const mayLack = request.withoutMissing && library.setting;
      findings.push(
        ...found.map((one): HealthCheck =>
          mayLack && one.state === 'lacking' ? { ...one, state: 'limited' } : one,
        ),
      );
    }
    return findings;
  } catch (error) {
    const problem = problemUnlessBug(error);
    return [
      { subject: 'build', state: 'lacking', detail: problem.message, remedy: problem.remedy },
    ];
  } finally {
    await remove(folder);
  }
}

async function checkCompilers(
  root: string,
  { flags, machine }: Configuration,
  env: Environment,
): Promise<HealthCheck[]> {
  const cwd = path.join(root, SOURCE_FOLDER);
  const versions = await fingerprintToolchain(flags, cwd, env);
  const findings: HealthCheck[] = [];
  for (const name of [...COMPILERS, 'LD'].filter((compiler) => compiler in flags)) {
    // `make show-flags` prints nothing for a compiler that is not on PATH.
    const found = flags[name] && (await findProgram(flags[name].split(' ')[0]!, { cwd, env }));
    const remedy = `Install the one that Make.mach.${machine} names (on Debian: g++ gfortran libopenmpi-dev).`;
    findings.push(
      found
        ? { subject: name, state: 'ok', detail: versions[name]! }
        : { subject: name, state: 'lacking', detail: 'not found', remedy },
    );
  }
  return findings;
}

async function checkLibrary(
  root: string,
  wanted: LinkedLibrary,
  { flags, machine }: Configuration,
  isOn: boolean,
  env: Environment,
): Promise<HealthCheck[]> {
  const cwd = path.join(root, SOURCE_FOLDER);
  const { title, header, install, setting } = wanted;
  const name = linkedName(wanted, flags);
  if (!name && isOn) return [];
  const library = name && (await fingerprintToolchain(flags, cwd, env))[`lib${name}`];

  if (library && (await hasHeader(root, wanted, flags, env))) {
    const detail = library.split(' ')[0]!;
    if (isOn) return [{ subject: title, state: 'ok', detail }];
    return [
      {
        subject: title,
        state: 'limited',
        detail: `${detail} is installed, but turned off`,
        remedy: `Build with --make-settings ${setting}-yes.`,
      },
    ];
  }
  const remedy = [
    `Install it${install ? ` (on Debian: ${install})` : ''}, and give its path in ~/.enzo/Make.mach.${machine}.`,
    ...(setting && isOn ? [`Or go without: --without ${setting}.`] : []),
  ];
  const detail = `${library ? header : 'the library'} is not found`;
  return [
    { subject: title, state: isOn ? 'lacking' : 'limited', detail, remedy: remedy.join(' ') },
  ];
}
