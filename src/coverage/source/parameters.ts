import { callsIn } from './calls.js';
import { isFortran, type Source, type Statement } from './statements.js';

/** A number, or several, that a parameter file can set. Text is left out: it could name a folder. */
export interface Parameter {
  readonly name: string;
  readonly isInteger: boolean;
  /** How many numbers its line takes. */
  readonly count: number;
}

/** A file, and the statements with which its compiled functions begin. */
export interface CompiledSource extends Source {
  readonly heads: readonly Statement[];
}

const READER = /sscanf\s*\(\s*\w+\s*,\s*"\s*(\w+)\s*(\[%[^\]]*\])?\s*=\s*(%[^,]*),([^;]*?)\)/g;
/** These say when a run ends or how large it is, go by the clock, start another program, or are no physics. */
const LEFT_ALONE =
  /^(Stop|Resubmit|(Top)?Grid(Dimension|Rank)|Initial(Time|CycleNumber)$|(huge|tiny)_number)|RestartDump/;
/** These read a hierarchy, whose lines look like a parameter file's. */
const READS_GRIDS = /Grid_[^/]*$|Hierarchy/;
const VARIABLE = /^[&(*\s]*(?:\w+(?:\.|->))*([A-Za-z_]\w*)\s*(?:\[[^\]]*\]|\+\s*\w+)?[)\s]*$/;
const ASSIGNMENT = /^(?:\w+\s+)*(\w+)\s*=([^=;]+);?$/;
const NUMBER_ASSIGNED = /(\w+)(?:\[\w*\])?\s*=\s*(-?[\d.]+(?:e[+-]?\d+)?)\s*;$/i;
const SHORTEST_GLOBAL_NAME = 6;
/** A variable that more parameters flow into is a general one, such as a loop's index. */
const MOST_SOURCES = 3;
const LONGEST_CHAIN = 4;

/** The parameters that the source reads, and the variables that hold each. */
export class SourceParameters {
  readonly all: Parameter[] = [];
  /** The number that the source gives a parameter's variable, where there is one. */
  readonly defaults = new Map<Parameter, number>();
  /** By variable, or by file and variable for one that may be local. */
  private readonly held = new Map<string, Set<Parameter>>();

  constructor(sources: ReadonlyMap<string, CompiledSource>) {
    for (const [file, { statements }] of sources)
      for (const { text } of READS_GRIDS.test(file) ? [] : statements)
        if (text.includes('sscanf')) this.addReaders(file, text);
    for (const [file, { statements }] of sources) {
      for (const { text } of statements) {
        const [, variable, number] = NUMBER_ASSIGNED.exec(text) ?? [];
        for (const parameter of variable ? this.heldIn(file, variable) : [])
          if (/Default/.test(file) || !this.defaults.has(parameter))
            this.defaults.set(parameter, Number(number));
      }
    }
    const copies = copiesIn(sources);
    for (let step = 0; step < LONGEST_CHAIN; step++) {
      for (const [from, to] of copies)
        for (const parameter of this.heldIn(...from)) this.hold(localName(...to), parameter);
    }
  }

  heldIn(file: string, variable: string): Parameter[] {
    const global = isFortran(file) ? undefined : this.held.get(variable);
    const found = global ?? this.held.get(localName(file, variable));
    return found && found.size <= MOST_SOURCES ? [...found] : [];
  }

  /** Those whose variables some code of a file names. */
  namedIn(file: string, code: string): Parameter[] {
    return (code.match(/[A-Za-z_]\w*/g) ?? []).flatMap((word) => this.heldIn(file, word));
  }

  private addReaders(file: string, text: string): void {
    for (const [, name = '', index, format = '', targets = ''] of text.matchAll(READER)) {
      if (LEFT_ALONE.test(name) || /%\d*s/.test(format)) continue;
      const typed = index ? `${name}[0]` : name;
      const known = this.all.find((one) => one.name === typed);
      const parameter = known ?? {
        name: typed,
        isInteger: /ISYM|%l*[di]/.test(format),
        count: format.split('%').length - 1,
      };
      if (!known) this.all.push(parameter);
      const variable = VARIABLE.exec(targets.split(',')[index ? 1 : 0] ?? '')?.[1] ?? name;
      const isGlobal =
        variable.length >= SHORTEST_GLOBAL_NAME && !/temp$|^temp[FI]|dummy/i.test(variable);
      this.hold(isGlobal ? variable : localName(file, variable), parameter);
      if (!isGlobal && name.length >= SHORTEST_GLOBAL_NAME) this.hold(name, parameter);
    }
  }

  private hold(variable: string, parameter: Parameter): void {
    this.held.set(variable, (this.held.get(variable) ?? new Set<Parameter>()).add(parameter));
  }
}

type Variable = [file: string, name: string];

const localName = (file: string, variable: string): string =>
  `${file} ${isFortran(file) ? variable.toLowerCase() : variable}`;

/** Where a value passes from one variable to another: by assignment, or as an argument. */
function copiesIn(sources: ReadonlyMap<string, CompiledSource>): [Variable, Variable][] {
  const functions = new Map<string, { file: string; names: (string | undefined)[] }[]>();
  for (const [file, { heads }] of sources) {
    for (const { name, arguments: declared } of heads.flatMap((head) => callsIn(head)[0] ?? [])) {
      const names = declared.map((one) => /(\w+)\s*(?:\[[^\]]*\]\s*)*$/.exec(one)?.[1]);
      functions.set(name, [...(functions.get(name) ?? []), { file, names }]);
    }
  }
  const copies: [Variable, Variable][] = [];
  const add = (file: string, value: string, to: string, name: string | undefined): void => {
    const variable = VARIABLE.exec(value)?.[1];
    if (variable && name)
      copies.push([
        [file, variable],
        [to, name],
      ]);
  };
  for (const [file, { statements }] of sources) {
    for (const statement of statements) {
      const [, target, value = ''] = ASSIGNMENT.exec(statement.text) ?? [];
      add(file, value, file, target);
      for (const call of callsIn(statement))
        for (const callee of functions.get(call.name) ?? [])
          call.arguments.forEach((one, at) => add(file, one, callee.file, callee.names[at]));
    }
  }
  return copies;
}
