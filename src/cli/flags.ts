import { Option as Flag, type Command } from 'commander';
import {
  defaultOf,
  optionsOf,
  UNSET,
  type OptionTable,
  type OptionText,
} from '../request/option.js';
import { OPTIONS } from '../request/table.js';

/** Adds a table's flags to a command, and returns what reads their text back by name. */
export function addFlags(
  command: Command,
  groups: Readonly<Record<string, OptionTable>>,
): () => OptionText {
  const given: Record<string, string> = {};
  for (const [heading, table] of Object.entries(groups)) {
    for (const [name, option] of optionsOf(table, 'flag')) {
      const { kind, short, aliases = [] } = option;
      const byDefault = defaultOf(option, 'flag');
      const add = (spelling: string, flag: Flag, fixed?: string): void => {
        command.addOption(flag).on(`option:${spelling}`, (value?: string | null) => {
          const text = fixed ?? value ?? 'true';
          const adds = kind.repeats && name in given && ![given[name], text].includes(UNSET);
          given[name] = adds ? `${given[name]}\n${text}` : text;
        });
      };
      const value = kind.placeholder ? ` ${kind.placeholder}` : '';
      const help = `${option.help}${byDefault ? ` (default: ${byDefault})` : ''}`;
      add(
        name,
        new Flag(`${short ? `-${short}, ` : ''}--${name}${value}`, help).helpGroup(`${heading}:`),
      );
      for (const alias of aliases) add(alias, new Flag(`--${alias}${value}`).hideHelp());
      add(`no-${name}`, new Flag(`--no-${name}`).hideHelp(), kind.placeholder ? UNSET : 'false');
    }
  }
  return () => given;
}

/** Lets a switch be written `--bitwise=False`, without letting it swallow the word after it. */
export function withPlainSwitches(words: readonly string[]): string[] {
  const switches = new Map(optionsOf(OPTIONS, 'flag').filter(([, { kind }]) => !kind.placeholder));
  return words.map((word) => {
    const [, name = '', text = ''] = /^--([\w-]+)=(.*)$/.exec(word) ?? [];
    const value = switches.get(name)?.kind.read(text);
    return value === undefined ? word : `--${value ? '' : 'no-'}${name}`;
  });
}
