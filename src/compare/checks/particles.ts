import { ascendingOrder } from '../../system/ascending-order.js';
import {
  idFieldOf,
  isParticleMass,
  ownName,
  particleColumn,
  prefixOf,
} from '../dataset/particles.js';
import type { Snapshot } from '../dataset/snapshot.js';
import { finite } from '../dataset/tally.js';
import type { ComparedField } from './cells.js';
import { measure, PairTally, type Detail } from './difference.js';

export const POSITIONS = ['particle_position_x', 'particle_position_y', 'particle_position_z'];

/** The places, in each side's columns, of the particles that both sides have. */
export interface Matching {
  readonly gold: Uint32Array;
  readonly run: Uint32Array;
  readonly unmatched: number;
}

/** Compares particles that have the same id, wherever each side keeps them. */
export function compareParticles(
  gold: Snapshot,
  run: Snapshot,
  subjects: readonly ComparedField[],
): Map<string, Detail> {
  const matchings = new Map<string, Matching>();
  return new Map(
    subjects.map((subject) => {
      const { name } = subject.field;
      const ids = idFieldOf(name);
      if (!matchings.has(ids)) matchings.set(ids, match(gold, run, ids));
      const matching = matchings.get(ids)!;
      return [
        name,
        name === ids ? compareIds(matching) : compareField(gold, run, subject, matching),
      ];
    }),
  );
}

export function column(snapshot: Snapshot, name: string): Float64Array {
  const field = snapshot.fields.get(name);
  return field ? particleColumn(snapshot, field) : new Float64Array();
}

export function match(gold: Snapshot, run: Snapshot, idField: string): Matching {
  const [a, b] = [byId(gold, idField), byId(run, idField)];
  let [i, j, pairs] = [0, 0, 0];
  while (i < a.order.length && j < b.order.length) {
    const apart = a.ids[a.order[i]!]! - b.ids[b.order[j]!]!;
    if (apart === 0) {
      a.order[pairs] = a.order[i++]!;
      b.order[pairs++] = b.order[j++]!;
    } else if (apart < 0) i++;
    else j++;
  }
  const unmatched = a.ids.length + b.ids.length - 2 * pairs;
  return { gold: a.order.subarray(0, pairs), run: b.order.subarray(0, pairs), unmatched };
}

/** Particles that share an id, as new stars may, are put in order of position. */
function byId(snapshot: Snapshot, idField: string): { ids: Float64Array; order: Uint32Array } {
  const ids = column(snapshot, idField);
  let positions: Float64Array[] | undefined;
  const byPosition = (a: number, b: number): number => {
    positions ??= POSITIONS.map((name) => column(snapshot, prefixOf(idField) + name));
    return positions.map((along) => along[a]! - along[b]!).find(Boolean) ?? 0;
  };
  const order = ascendingOrder(ids);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && ids[order[end]!] === ids[order[start]!]) end++;
    if (end - start > 1) order.subarray(start, end).sort(byPosition);
  }
  return { ids, order };
}

function compareIds({ gold, unmatched }: Matching): Detail {
  const all = gold.length + unmatched;
  return {
    measures: [
      measure('fraction of particles that only one run has', 'overall', unmatched, all),
    ].concat(measure('a particle that only one run has', 'local', Math.min(unmatched, 1), 1)),
    affected: unmatched / all,
  };
}

function compareField(
  gold: Snapshot,
  run: Snapshot,
  { field, scale, threshold }: ComparedField,
  matching: Matching,
): Detail {
  const [expected, found] = [column(gold, field.name), column(run, field.name)];
  const { left, right } = run.mesh.domain;
  const axis = POSITIONS.indexOf(ownName(field.name));
  const [low, high] = [left[axis] ?? NaN, right[axis] ?? NaN];
  const tally = new PairTally<number>(field.integer ? 0 : threshold);
  let worstOwn = 0;
  for (let pair = 0; pair < matching.run.length; pair++) {
    const particle = matching.run[pair]!;
    for (let part = 0; part < field.width; part++) {
      const goldValue = expected[matching.gold[pair]! * field.width + part]!;
      let value = found[particle * field.width + part]!;
      // A particle that leaves the domain comes back in at the other side.
      if (value >= low && value <= high && Math.abs(value - goldValue) > 0.9 * (high - low)) {
        value -= Math.sign(value - goldValue) * (high - low);
      }
      tally.add(goldValue, value, 1, particle, part);
      if (goldValue !== 0) worstOwn = Math.max(worstOwn, Math.abs(value / goldValue - 1) || 0);
    }
  }
  if (!tally.worst) return { measures: [] };

  const { place, at } = tally.worst;
  const measures = field.integer
    ? [
        measure('share of particles', 'overall', tally.beyond, tally.count),
        measure('worst particle', 'local', 1, 1),
      ]
    : [
        measure('mean error', 'overall', tally.plain / tally.count, scale.overall),
        measure('worst particle', 'local', tally.largest, scale.local),
        // Masses differ by design between levels, so each is also its own scale.
        measure('worst particle', 'local', isParticleMass(field.name) ? worstOwn : 0, 1),
      ];
  const of = (name: string): number => finite(column(run, name)[place] ?? 0);
  const worst = {
    position: left.map((_, along) => of(prefixOf(field.name) + POSITIONS[along]!)),
    particle: String(of(idFieldOf(field.name))),
    gold: tally.worst.gold,
    value: found[place * field.width + at]!,
  };
  return { measures, worst, affected: tally.beyond / tally.count };
}
