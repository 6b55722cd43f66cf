import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Parts } from '../../store/origin.js';
import type { Environment } from '../../system/child-environment.js';
import { tryCommand } from '../../system/command.js';
import { typedPath, withTildes } from '../../system/files.js';
import { once } from '../../system/once.js';
import { folderOf, makeEnvironment, type Program } from './context.js';

export const COMPILERS = ['CC', 'CXX', 'FC', 'F90'];
/** Enzo's target that runs makedepend. The compiler tells us more. */
export const WITHOUT_MAKEDEPEND = ['-o', 'dep'];

/** What plain make builds. */
export const DEFAULT_GOAL = '$(.DEFAULT_GOAL)';
/** Ours, since only a makefile can name that one. */
export const GOAL = 'enzo-test-goal';

export interface ObjectRule {
  /** The make variable that names its compiler. */
  readonly compiler: string;
  readonly source: string;
  /** Its commands, with % for its own name. */
  readonly commands: string;
}

/** What make would do to build a program from nothing. No part depends on where the tree is. */
export interface Recipe {
  /** Relative to the program's folder, as make names them. */
  readonly objects: ReadonlyMap<string, ObjectRule>;
  /** The link and whatever else it runs, without the objects' names. */
  readonly rest: string;
  /** The command of each compiler that is used. */
  readonly compilers: Parts;
  /** The variables that the makefile exports. */
  readonly exported: Environment;
  /** The words of its commands, and the makefiles that it reads. */
  readonly words: readonly string[];
  readonly makefiles: readonly string[];
}

const EXPORTS_FILE = 'enzo-test-exports';
const MARK = / ?<<(\w+):([^:>]*):([^>]*)>>/g;
/** Read after the tree's own makefile. */
const QUESTIONS = [
  '$(info <<makefiles $(MAKEFILE_LIST))',
  ...COMPILERS.map((name) => `$(info <<${name} $(${name}))`),
  // `FC = $(F90)` is marked twice, which does no harm.
  ...COMPILERS.map((name) => `${name} += $(if $(filter %.o,$@),<<${name}:$@:$<>>)`),
  `${GOAL}: ${DEFAULT_GOAL}`,
  `${EXPORTS_FILE}: ; +@env > $@`,
].join('\n');
const SET_BY_MAKE = /^(MAKE\w*|MFLAGS|GNUMAKEFLAGS|PWD|OLDPWD|SHLVL|SHELL|_)$/;
const OBJECT_NAME = /[^\s"'=<>;()]+\.o\b/g;
const ONLY_PRINTS = /^\s*echo\s[^>|;&`]*$/;

/** Asks make with a dry run. Where that fails, the recipe is cut short, and the build will say why. */
export async function readRecipe(
  root: string,
  program: Program,
  outer: Environment,
): Promise<Recipe> {
  const [cwd, env] = [path.join(root, folderOf(program)), makeEnvironment(root, outer)];
  const options = [
    '-nBk',
    '--no-print-directory',
    ...WITHOUT_MAKEDEPEND,
    '-f',
    'Makefile',
    '-f',
    '-',
  ];
  const { stdout } = await tryCommand(['make', ...options, EXPORTS_FILE, GOAL], {
    ...{ cwd, env },
    input: `${QUESTIONS}\n`,
  });
  const portable = (text: string) => withTildes(text.replaceAll(root, '../..'));
  const lines = portable(stdout).replaceAll('\\\n', ' ').split('\n');
  const answer = (name: string): string =>
    (lines.find((line) => line.startsWith(`<<${name} `)) ?? '').slice(name.length + 3).trim();
  const { objects, rest } = sortLines(lines.filter((line) => !/^<<\w+ /.test(line)));
  const used = new Set([...objects.values()].map(({ compiler }) => compiler));
  const exports = await readFile(path.join(cwd, EXPORTS_FILE), 'utf8').catch(() => '');
  const inherited = new Set(Object.entries(env).flatMap((pair) => pair.join('=').split('\n')));
  const exported = [...exports.matchAll(/^(\w+)=(.*)/gm)].filter(
    ([, name = '', value]) => !SET_BY_MAKE.test(name) && !inherited.has(`${name}=${value}`),
  );
  const texts = [rest, ...new Set([...objects.values()].map(({ commands }) => commands))];
  return {
    objects,
    rest,
    compilers: Object.fromEntries([...used].map((name) => [name, answer(name)])),
    exported: Object.fromEntries(
      exported.map(([, name = '', value = '']) => [name, portable(value)]),
    ),
    words: [...new Set(texts.join(' ').split(/[\s"'`=@,;()<>|&]+/))].filter(Boolean),
    makefiles: answer('makefiles').split(' '),
  };
}

/** A line belongs to the object that it compiles, or else to the only one that it names. */
function sortLines(lines: readonly string[]): Pick<Recipe, 'objects' | 'rest'> {
  const rules = new Map<string, Omit<ObjectRule, 'commands'>>();
  const owners = lines.map((line) => {
    const [, compiler = '', name, source = ''] = new RegExp(MARK.source).exec(line) ?? [];
    if (name) rules.set(name, { compiler, source });
    return name;
  });
  const commands = new Map<string, string[]>();
  const rest: string[] = [];
  for (const [at, line] of lines.entries()) {
    if (ONLY_PRINTS.test(line)) continue;
    const named = owners[at] ? [owners[at]] : [...new Set(line.match(OBJECT_NAME))];
    const owner = named.length === 1 && !line.includes('.exe') ? named[0] : owners[at];
    if (owner && rules.has(owner)) once(commands, owner, () => []).push(line);
    else
      rest.push(
        line.replace(OBJECT_NAME, (name) => (rules.has(name) ? '' : name)).replace(/\s+/g, ' '),
      );
  }
  // Nearly all objects have the same commands, which are then held once.
  const shared = new Map<string, string>();
  const objects = [...rules].map(([name, rule]): [string, ObjectRule] => {
    const stem = name.slice(0, -'.o'.length);
    const text = (commands.get(name) ?? [])
      .join('\n')
      .replace(MARK, '')
      .replaceAll(`${stem}.`, '%.');
    return [name, { ...rule, commands: once(shared, text, () => text) }];
  });
  return { objects: new Map(objects), rest: rest.join('\n') };
}

/** The folders outside the tree that the compiler is told to search, and the files there that commands name. */
export function outerPathsOf(
  { words }: Recipe,
  env: Environment,
): { folders: string[]; files: string[] } {
  const whole = (prefix: RegExp) =>
    words.flatMap((word) => (prefix.test(word) ? typedPath(word.replace(/^-I/, '')) : []));
  const lists = [env.CPATH, env.C_INCLUDE_PATH, env.CPLUS_INCLUDE_PATH].flatMap(
    (list) => list?.split(':') ?? [],
  );
  return {
    folders: [
      ...whole(/^-I~?\//),
      ...lists.filter((folder) => path.isAbsolute(folder)),
      '/usr/local/include',
    ],
    files: whole(/^~?\//).filter((file) => existsSync(file) && statSync(file).isFile()),
  };
}

/** A recipe's compilers or variables, as a process needs them. */
export function withHome(parts: Parts): Parts {
  const expand = (value: string) => value.replace(/(?<![\w/])~\//g, () => `${homedir()}/`);
  return Object.fromEntries(Object.entries(parts).map(([name, value]) => [name, expand(value)]));
}
