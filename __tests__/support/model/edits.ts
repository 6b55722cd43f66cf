// What people do between two runs. An edit is data, so that a failing sequence can be read.
import fc from 'fast-check';
import { UNITS } from './enzo.js';

const source = ({ drift = 0, error = 0, fault = 'none', comment = '' }) =>
  `// ${comment}\n#include <outside.h>\ngetenv("MODEL_TUNING")\ndrift = ${drift}\nerror = ${error}\nfault = ${fault}\n`;
const definition = (name) =>
  `name = '${name}'\nquicksuite = True\nnprocs = 1\nmax_time_minutes = 1\n`;

const CHECKS = {
  none: undefined,
  'side file': 'side-files: [forces.out]',
  tolerance: 'tolerances: { output: { tolerance: 0.5, reason: chaos } }',
  bound: 'solutions: { low: { kind: maximum below a bound, field: output, bound: 1.5 } }',
};

export function firstWorld() {
  const files = { 'skips.yml': '' };
  for (const unit of UNITS) files[`src/enzo/${unit}.C`] = source({});
  for (const id of ['A', 'B']) {
    files[`run/${id}/T.enzotest`] = definition(id);
    files[`run/${id}/T.enzo`] = `problem = ${id}\n`;
    files[`run/${id}/U.enzo`] = `problem = another ${id}\n`;
  }
  const machine = {
    header: 0,
    compiler: 'cc 1',
    archive: 'a',
    library: 0,
    processor: 'x',
    launcher: 'run',
    program: 'first',
    env: {},
  };
  const state = {
    commits: [files],
    merged: 1,
    tagged: 0,
    units: {},
    declarations: 0,
    leftovers: {},
  };
  return { ...state, files: { ...files }, machine, flags: {}, goal: 'gold' };
}

const set = (record, key, value) =>
  value === undefined ? delete record[key] : (record[key] = value);
const definitionOf = ({ files }, id) =>
  Object.keys(files).find((name) => name.startsWith(`run/${id}/`) && name.endsWith('.enzotest'));
const changeFiles = ({ files }) =>
  Object.keys(files).filter((name) => name.includes('answer-changes'));

function move({ files }, from, to) {
  if (!from || from === to) return;
  files[to] = files[from];
  delete files[from];
}

const APPLY = {
  source: (world, key, value) => APPLY.unit(world, 'solver', key, value),
  unit({ units, files }, name, key, value) {
    units[name] = { ...units[name], [key]: value };
    files[`src/enzo/${name}.C`] = source(units[name]);
  },
  /** Only the first of a history counts. It strikes the first run of that test whose folder has both words. */
  accident: (world, kind, test, ...words) =>
    (world.accident ??= {
      kind,
      hits: ({ id, folder }) => id.endsWith(test) && words.every((word) => folder.includes(word)),
    }),
  inputs: ({ files }, id, line) => (files[`run/${id}/T.enzo`] = `problem = ${id}\n${line}\n`),
  parameterFile: (world, id, stem) =>
    move(world, definitionOf(world, id), `run/${id}/${stem}.enzotest`),
  key(world, id, [key, value]) {
    const file = definitionOf(world, id);
    world.files[file] = world.files[file].replace(
      new RegExp(`^${key} = .*`, 'm'),
      `${key} = ${value}`,
    );
  },
  checks: ({ files }, id, kind) => set(files, `run/${id}/T.checks.yml`, CHECKS[kind]),
  skip: ({ files }, id, isSkipped) => (files['skips.yml'] = isSkipped ? `${id}: broken\n` : ''),
  leftover: ({ leftovers }, id, text) => set(leftovers, `run/${id}/forces.out`, text),
  declare(world, id, bound) {
    const name = `run/answer-changes/${++world.declarations}.yml`;
    world.files[name] = `tests: {${id}: ${bound}}\nreason: number ${world.declarations}\n`;
  },
  moveDeclaration: (world) =>
    move(world, changeFiles(world)[0], `run/answer-changes/old/${++world.declarations}.yml`),
  commit: (world) => world.commits.push({ ...world.files }),
  merge: (world) => (world.merged = world.commits.push({ ...world.files })),
  tag: (world) => (world.tagged = world.merged - 1),
  machine: ({ machine }, key, value) => (machine[key] = value),
  variable: ({ machine }, name, value) => set(machine.env, name, value),
  flag: ({ flags }, name, value) => set(flags, name, value),
  noise: (world, settings) => world.noise && (world.noise = settings),
  goal: (world, goal) => (world.goal = goal),
};

export function applyEdit(world, [kind, ...values]) {
  APPLY[kind](world, ...values);
}

const oneOf = (...values) => fc.constantFrom(...values);
const id = oneOf('A', 'B');
const edit = (weight, kind, ...parts) => ({
  weight,
  arbitrary: fc.tuple(
    fc.constant(kind),
    ...parts.map((part) => (part instanceof fc.Arbitrary ? part : fc.constant(part))),
  ),
});

const anyEdit = fc.oneof(
  edit(8, 'source', 'drift', oneOf(0, 1, 2)),
  edit(2, 'source', 'comment', oneOf('a', 'b')),
  edit(2, 'source', 'fault', oneOf('none', 'none', 'slow', 'crash', 'no side file', 'syntax')),
  edit(2, 'inputs', id, oneOf('# a comment', 'gamma = 1', 'gamma = 2')),
  edit(2, 'parameterFile', id, oneOf('T', 'U')),
  edit(
    3,
    'key',
    id,
    oneOf(
      ['nprocs', 1],
      ['nprocs', 2],
      ['max_time_minutes', 0.5],
      ['max_time_minutes', 0.05],
      ['quicksuite', 'False'],
      ['name', "'Skipped'"],
    ),
  ),
  edit(4, 'checks', id, oneOf(...Object.keys(CHECKS))),
  edit(1, 'skip', id, fc.boolean()),
  edit(1, 'leftover', id, oneOf('1', undefined)),
  edit(3, 'declare', id, oneOf(0, 1e-6, 0.5, 'any')),
  edit(1, 'moveDeclaration'),
  edit(1, 'commit'),
  edit(4, 'merge'),
  edit(2, 'tag'),
  edit(2, 'machine', 'header', oneOf(0, 1)),
  edit(1, 'machine', 'compiler', oneOf('cc 1', 'cc 2')),
  edit(1, 'machine', 'archive', oneOf('a', 'b')),
  edit(2, 'machine', 'library', oneOf(0, 1)),
  edit(2, 'machine', 'processor', oneOf('x', 'y')),
  edit(2, 'machine', 'launcher', oneOf('run', 'run --bind')),
  edit(2, 'machine', 'program', oneOf('first', 'second')),
  edit(
    3,
    'variable',
    oneOf('MODEL_TUNING', 'OMP_NUM_THREADS', 'UNRELATED'),
    oneOf('1', '2', undefined),
  ),
  edit(3, 'flag', 'strict', oneOf('low', 'medium', 'high')),
  edit(2, 'flag', 'ranks', oneOf('2', '3', undefined)),
  edit(2, 'flag', 'make-settings', oneOf('opt-debug', 'opt-aggressive', undefined)),
  edit(1, 'flag', 'time-multiplier', oneOf('0.1', '3', undefined)),
  edit(1, 'flag', 'skip', oneOf('Skipped', 'A', undefined)),
  edit(1, 'flag', 'name', oneOf('A', 'B', undefined)),
  edit(1, 'flag', 'remove-passed', oneOf('true', undefined)),
  edit(3, 'noise', oneOf('opt-debug', 'opt-aggressive')),
  edit(3, 'goal', oneOf('gold', 'base', 'store', 'named', 'named')),
  edit(1, 'flag', 'variants', oneOf('restart', 'ranks', undefined)),
  edit(1, 'flag', 'suite', oneOf('quick,smoke', undefined)),
  edit(2, 'unit', 'physics', 'drift', oneOf(0, 1)),
  edit(1, 'unit', 'restart', 'error', oneOf(0, 1e-4)),
);

/** Each step is a few edits and then a run. With `noise`, gold is regenerated before every run. */
export const sequences = fc.record({
  noise: oneOf(...Array(5).fill(undefined), 'opt-aggressive'),
  steps: fc.array(fc.array(anyEdit, { minLength: 1, maxLength: 3 }), {
    minLength: 3,
    maxLength: 6,
  }),
});

/** The change stays while its reference moves, which edits chosen freely almost never bring about. */
export const movesOfTheReference = fc.record({
  noise: oneOf(undefined, 'opt-aggressive'),
  steps: fc
    .tuple(
      // How much the drift shows follows from the conditions, so those have to vary.
      fc.tuple(
        edit(1, 'variable', 'MODEL_TUNING', fc.nat(99).map(String)).arbitrary,
        edit(1, 'flag', 'strict', oneOf('medium', 'high')).arbitrary,
      ),
      fc.array(
        fc.oneof(
          edit(3, 'goal', oneOf('gold', 'base')),
          edit(3, 'noise', oneOf('opt-debug', 'opt-aggressive')),
          edit(1, 'tag'),
        ),
        { minLength: 3, maxLength: 4 },
      ),
    )
    .map(([first, moves]) => [
      [['source', 'drift', 1], ['merge'], ['source', 'comment', 'a'], ...first],
      ...moves.map((move) => [move]),
    ]),
});

const FAULTS = {
  restart: fc.oneof(
    edit(2, 'unit', 'restart', 'error', oneOf(0, 1e-4, 2e-4, 1e-2)),
    edit(
      2,
      'unit',
      'restart',
      'fault',
      oneOf('none', 'none', 'crash', 'crash', 'crash elsewhere', 'hang'),
    ),
  ),
  ranks: fc.oneof(
    edit(2, 'unit', 'ranks', 'error', oneOf(0, 1e-4, 2e-4)),
    edit(2, 'unit', 'ranks', 'fault', oneOf('none', 'none', 'crash', 'crash elsewhere', 'hang')),
  ),
  smoke: fc.oneof(
    edit(1, 'unit', 'physics', 'drift', oneOf(0, 1)),
    edit(
      3,
      'unit',
      'physics',
      'fault',
      oneOf('none', 'none', 'crash', 'crash elsewhere', 'hang', 'random'),
    ),
  ),
};

/** Gold has its faults, the default branch fixes or adds some, and changes bring them back, with one accident at most. */
export const historiesOfFaults = oneOf(...Object.keys(FAULTS)).chain((subject) => {
  const isSmoke = subject === 'smoke';
  const accident = edit(
    3,
    'accident',
    oneOf('crash', 'hang', 'other numbers'),
    isSmoke ? 'U.enzo' : id,
    oneOf('/.gold/', '/.base/', ''),
    isSmoke ? '' : oneOf('', `/${subject}.`, subject === 'restart' ? 'restarted' : 'on-2-ranks'),
  );
  const other = fc.oneof(
    accident,
    edit(3, 'merge'),
    edit(1, 'tag'),
    edit(1, 'declare', 'B', oneOf(0, 'any')),
    edit(1, 'source', 'comment', oneOf('a', 'b')),
    edit(1, 'unit', 'physics', 'drift', oneOf(0, 1)),
    edit(1, 'flag', 'strict', oneOf('low', 'high')),
    edit(1, 'flag', 'remove-passed', oneOf('true', undefined)),
    edit(1, 'goal', oneOf('gold', 'base')),
  );
  const flags = isSmoke ? [['flag', 'name', 'smoke/B/U.enzo']] : [['flag', 'variants', subject]];
  const step = fc
    .tuple(fc.array(other, { maxLength: 2 }), FAULTS[subject])
    .map(([first, fault]) => [...first, fault]);
  return fc
    .tuple(
      fc.array(FAULTS[subject], { maxLength: 1 }),
      // Gold and the base are run mostly in the first step, so that is where an accident can strike them.
      fc.array(accident.arbitrary, { maxLength: 1 }),
      fc.array(step, { minLength: 2, maxLength: 4 }),
    )
    .map(([ofGold, early, [first, ...rest]]) => ({
      steps: [
        [...flags, ['flag', 'strict', 'high'], ...ofGold, ['merge'], ['tag'], ...early, ...first],
        ...rest,
      ],
    }));
});
