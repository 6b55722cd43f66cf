import path from 'node:path';
import { Command, CommanderError } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import { printable } from '../report/plain-text.js';
import { EXPLORE_GROUPS, VERIFY_GROUPS } from '../request/command-tables.js';
import { excludedBy } from '../request/conflicts.js';
import { narrowed } from '../request/layers.js';
import type { OptionTable, OptionText } from '../request/option.js';
import { SELECTION_OPTIONS } from '../request/selection-table.js';
import { readSettingsFiles } from '../request/settings-files.js';
import { resolveSettings, type Settings } from '../request/settings.js';
import {
  OPTION_GROUPS,
  PLACE_OPTIONS,
  PROFILE_OPTIONS,
  STRICTNESS_OPTIONS,
} from '../request/table.js';
import { isForGold, toVerify } from '../request/verifying.js';
import { ExpectedError, unlessProblem } from '../system/errors.js';
import { didYouMean } from '../system/suggest.js';
import { addFlags, withPlainSwitches } from './flags.js';
import { settingsOfCommand } from './rerun.js';
import { EXIT, say, type ExitStatus } from './terminal.js';

const EXAMPLES = `
Examples:
  enzo-test init                                   write run/enzo-test.yml and the workflows
  enzo-test --gold-ref latest                      the quick suite against the newest gold standard
  enzo-test --answer-store --answer-name good      store this build's answers
  enzo-test --answer-name good --strict high       compare with them, bit for bit
  enzo-test --gold-ref base --name 'Toro-*' -v     some tests, against the point where you branched

Exit status: 0 the verdict is pass, 1 it is fail, 2 the run could not start.`;

/** Each is also a switch, for the Action's input and for test_runner.py's `--bisect`. */
const RUNS_OF_THEIR_OWN = {
  regenerate: 'Make gold afresh, and publish it',
  bisect: 'Find the first commit at which the tests fail',
};

/** The flags of a run, less those that one of these commands excludes. */
function flagsOf(command: string): Record<string, OptionTable> {
  const left: string[] = [...Object.keys(RUNS_OF_THEIR_OWN), ...excludedBy(command)];
  const kept = (table: OptionTable) =>
    Object.fromEntries(Object.entries(table).filter(([name]) => !left.includes(name)));
  return Object.fromEntries(
    Object.entries(OPTION_GROUPS).map(([heading, table]) => [heading, kept(table)]),
  );
}

/** Each command loads only when it is asked for, so that `list` does not wait for HDF5. */
export async function main(words: readonly string[]): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.pass;
  const program = new Command('enzo-test')
    .description("Runs Enzo's test problems, and compares their outputs with gold answers.")
    .version(packageJson.version, '--version')
    .addHelpText('after', EXAMPLES)
    .enablePositionalOptions()
    .exitOverride();

  // Flags may stand before a subcommand as well as after it.
  const programFlags = addFlags(program, OPTION_GROUPS);
  function define(
    usage: string,
    description: string,
    groups: Record<string, OptionTable>,
    act: (settings: Settings, command: Command, given: OptionText) => Promise<ExitStatus>,
    /** Which options it takes from the settings files. */
    takes?: (name: string, given: OptionText) => boolean,
  ): Command {
    const command = program.command(usage).description(description).allowExcessArguments(false);
    const flags = addFlags(command, groups);
    return command.action(async () => {
      const given = { ...programFlags(), ...flags() };
      const files =
        takes && narrowed(await readSettingsFiles(given, 'flag'), (name) => takes(name, given));
      status = await act(resolveSettings(given, 'flag', files), command, given);
    });
  }
  const isIn = (groups: Record<string, OptionTable>) => (name: string) =>
    Object.values(groups).some((table) => name in table);
  const wantsJson = (command: Command): boolean => command.getOptionValue('json') === true;
  const outputFolder = (command: Command): string | undefined => {
    const typed = (command.getOptionValue('outputDir') ?? program.getOptionValue('outputDir')) as
      string | undefined;
    return typed ? path.resolve(typed) : undefined;
  };

  program.allowExcessArguments().action(async () => {
    refuseUnknownCommand(program);
    status = await runOrBisect(programFlags());
  });
  define(
    'list',
    'List the selected tests, or all',
    {
      Settings: PROFILE_OPTIONS,
      'Selecting tests': SELECTION_OPTIONS,
      Folders: { repo: PLACE_OPTIONS.repo },
    },
    async (settings, command) =>
      (await import('./list.js')).listTests(settings, wantsJson(command)),
    (name, { profile }) => profile !== undefined && name in SELECTION_OPTIONS,
  ).option('--json', 'Print JSON');
  define(
    'inspect <path>',
    "Describe an output, or a run folder's last one",
    {},
    async (_, command) => {
      say(
        printable(
          await (await import('./inspect.js')).inspect(command.args[0]!, wantsJson(command)),
        ),
      );
      return EXIT.pass;
    },
  ).option('--json', 'Print JSON');
  define(
    'diff <gold> <new>',
    'Compare two runs or outputs',
    { Strictness: STRICTNESS_OPTIONS },
    async ({ strictness }, command) => {
      const { args } = command;
      const { text, passed } = await (
        await import('./diff.js')
      ).diff(args[0]!, args[1]!, strictness, command.getOptionValue('html') as string | undefined);
      say(printable(text));
      return passed ? EXIT.pass : EXIT.fail;
    },
  ).option('--html <file>', 'Also write a page with plots of what differs');
  define(
    'merge <folders...>',
    'Join the results of shards',
    {},
    async (settings, command) =>
      (await import('./merge.js')).mergeShards(
        command.args,
        outputFolder(command) ?? path.join(settings['output-dir'], 'merged'),
      ),
    (name) => name === 'output-dir',
  ).option(
    '-o, --output-dir <folder>',
    'Where the joined results go (default: ~/.cache/enzo-test/output/merged)',
  );
  define(
    'check [tests...]',
    "Check tests' folders for mistakes, without running them",
    { Folders: { repo: PLACE_OPTIONS.repo } },
    async (settings, { args }) => (await import('./check.js')).checkTests(settings, args),
  );
  for (const [name, description] of Object.entries(RUNS_OF_THEIR_OWN)) {
    const command = program.command(name).description(description).allowExcessArguments(false);
    const flags = addFlags(command, flagsOf(name));
    command.action(
      async () =>
        void (status = await runOrBisect({ ...programFlags(), ...flags(), [name]: 'true' })),
    );
  }
  define(
    'verify',
    'Check that Enzo is right on this machine and compiler, without building gold here',
    VERIFY_GROUPS,
    async (settings, _, given) => {
      const chosen = settings['rerun-red'] ? await settingsOfCommand(given) : settings;
      return (await import('./run.js')).runTests(toVerify(chosen));
    },
    (name) => isIn(VERIFY_GROUPS)(name) && !isForGold(name),
  );
  define(
    'explore',
    'Search for probes that execute more of Enzo, or the lines that a change touches',
    EXPLORE_GROUPS,
    async (settings, _, given) => (await import('./explore.js')).exploreCheckout(settings, given),
    isIn(EXPLORE_GROUPS),
  );
  define(
    'doctor',
    'Say what this machine has and lacks for a run',
    OPTION_GROUPS,
    async (settings) => (await import('./doctor/command.js')).doctor(settings),
    isIn(OPTION_GROUPS),
  );
  define(
    'init',
    "Write the project's settings file and its GitHub workflows",
    { Folders: { repo: PLACE_OPTIONS.repo } },
    async ({ repo }, command) =>
      (await import('./init/command.js')).init(repo, command.getOptionValue('selfHosted') === true),
  ).option('--self-hosted', "Write workflows for your own runners, and not for GitHub's");
  define(
    'report',
    "Open the last run's report in a browser",
    { Folders: { 'output-dir': PLACE_OPTIONS['output-dir'] } },
    async (settings) => (await import('./open-report.js')).openReport(settings['output-dir']),
    (name) => name === 'output-dir',
  );
  define(
    'completion',
    'Print a script that completes this command in bash and zsh',
    {},
    async () => {
      const names = program.commands.map((command) => command.name());
      say((await import('./completion.js')).completionScript(names));
      return EXIT.pass;
    },
  );
  define(
    'demo',
    'Run the whole job on a miniature project with a planted bug',
    {},
    async (_, command) => (await import('./demo/demo.js')).demo(outputFolder(command)),
  ).option(
    '-o, --output-dir <folder>',
    'Where the project and its reports go (default: a new temporary folder)',
  );

  try {
    await program.parseAsync(withPlainSwitches(words), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT.pass : EXIT.couldNotStart;
  }
  return status;
}

async function runOrBisect(given: OptionText): Promise<ExitStatus> {
  try {
    const settings = await settingsOfCommand(given);
    return settings.bisect || settings.good || settings.bad
      ? await (await import('./bisect.js')).bisect(settings)
      : await (await import('./run.js')).runTests(settings);
  } catch (error) {
    // These two use the last run, so they keep its report.
    if (!given['rerun-red'] && !given.bisect)
      await unlessProblem((await import('./stale-report.js')).removeGreenReport(given));
    throw error;
  }
}

function refuseUnknownCommand({ args: [word], commands }: Command): void {
  if (word === undefined) return;
  const names = commands.map((command) => command.name());
  throw new ExpectedError(
    `There is no command ${JSON.stringify(word)}.${didYouMean(word, names)}`,
    `The commands are ${names.join(', ')}. To run one test, use --name.`,
  );
}
