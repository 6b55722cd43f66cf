import type { KnownSolution, TableQuantity } from '../../enzo/catalog/check-plan.js';
import type { Accuracy, Check } from '../check.js';
import { domainChange } from '../checks/mesh.js';
import { pairOutputs } from '../checks/pairs.js';
import { areIdentical, fieldOf } from '../checks/statistics.js';
import { cellAt } from '../dataset/box.js';
import type { RunRecord } from '../dataset/run-record.js';
import { isOnMesh, layoutOf, type Snapshot } from '../dataset/snapshot.js';
import type { FieldSummary } from '../dataset/summary.js';
import { fieldReader, forEachLeafBlock, type Reader, type Sides } from './blocks.js';
import { distanceFrom, exactOf, quantityReader, type Exact } from './exact.js';
import type { MapCentre } from './frame.js';
import { historyOf } from './history.js';
import { mapsOf } from './maps.js';
import type { Figure, View } from './plots.js';
import { profileOf } from './profiles.js';
import { ParticlePlotter } from './scatter.js';

/** The fields that are themselves a quantity of a solution's table. */
const QUANTITY_OF: Partial<Record<string, TableQuantity>> = {
  Density: 'density',
  'x-velocity': 'x-velocity',
  Pressure: 'pressure',
  GasEnergy: 'specific thermal energy',
};

/** Draws the last output of a run, beside gold's if there is one. */
export class Plotter {
  private readonly sides: Sides;
  private readonly pairs;
  private readonly particles;
  private readonly exacts: Exact[];

  /** `solutions` are those of the last output. */
  constructor(
    private readonly gold: RunRecord | undefined,
    private readonly run: RunRecord,
    solutions: readonly KnownSolution[],
  ) {
    this.pairs = gold ? pairOutputs(gold, run) : [];
    const last = this.pairs.at(-1);
    const extentOf = ({ mesh: { domain } }: Snapshot): string => [domain.left, domain.right].join();
    const alike = gold && extentOf(gold.last) === extentOf(run.last) ? gold.last : undefined;
    const refinement =
      last?.gold.mesh.digest === last?.run.mesh.digest ? 'same' : 'other refinement';
    const meshes = last && domainChange(last) ? 'other domain' : refinement;
    this.sides = { gold: alike, run: run.last, meshes };
    this.particles = new ParticlePlotter(alike ?? run.last, run.last);
    this.exacts = solutions.flatMap((solution) =>
      solution.kind === 'exact solution'
        ? solution.quantities.map((name) => exactOf(solution, name))
        : [],
    );
  }

  figureOf(check: Check): Figure | undefined {
    const isChange = check.basis === 'gold' && check.field !== undefined;
    const history =
      isChange && this.gold ? historyOf(check.field!, this.pairs, check.output) : undefined;
    const isSameAtLast = isChange && this.isSameAtLast(check.field!);
    const views = isSameAtLast ? [] : this.viewsOf(check);
    if (views.length === 0 && !history) return undefined;
    const output = this.run.outputs.at(-1)!.name;
    const earlier = check.output ?? check.since;
    const note = isSameAtLast
      ? `Only earlier outputs differ: ${output} is identical to gold. Answers keep only the statistics of earlier outputs, so there is no picture of ${earlier}.`
      : isChange && check.output && check.output !== output
        ? `The reported error is in ${earlier}, of which answers keep only the statistics. The pictures are of the last output.`
        : undefined;
    return { check: check.name, output, views, history, note };
  }

  /** A field as it is, for a test that has no gold. */
  previewOf({ name, min, max, volumeMean }: FieldSummary): Figure | undefined {
    const views = this.viewsOf({ name, field: name, basis: 'sanity' });
    const output = this.run.outputs.at(-1)!.name;
    const [least, most, mean] = [min, max, volumeMean].map((value) => Number(value.toPrecision(4)));
    const caption = `${name} in ${output}: from ${least} to ${most}, with a mean of ${mean}.`;
    return views.length > 0 ? { check: name, output, views, caption } : undefined;
  }

  accuracy(): Accuracy[] {
    const { gold, run } = this.sides;
    if (!gold) return [];
    return this.exacts.flatMap((exact) => {
      const [before, after] = [gold, run].map((side) =>
        distanceFrom(exact, side, this.readerOf(exact)),
      );
      const isKnown = before !== undefined && after !== undefined;
      return isKnown ? [{ quantity: exact.name, gold: before, new: after }] : [];
    });
  }

  private isSameAtLast(name: string): boolean {
    const last = this.pairs.at(-1);
    const [gold, run] = last ? [fieldOf(last.gold, name), fieldOf(last.run, name)] : [];
    return gold !== undefined && run !== undefined && areIdentical(last!, gold, run);
  }

  private viewsOf({ name, basis, field: fieldName = '', worst }: Omit<Check, 'passed'>): View[] {
    const missed = this.exacts.find((exact) => name === `${exact.solution.name}: ${exact.name}`);
    if (missed && basis === 'solution') {
      const options = { exact: missed, reference: 'exact', worst: worst?.position[0] } as const;
      return [profileOf(this.sides, this.readerOf(missed), options)];
    }
    const field = fieldOf(this.run.outputs.at(-1)!, fieldName);
    if (!field) return [];
    const other = this.sides.gold?.fields.get(fieldName);
    const isShared = other !== undefined && layoutOf(other) === layoutOf(field);
    if (field.kind === 'particle') {
      if (this.sides.gold) return isShared ? [this.particles.scatterOf(field, worst)] : [];
      return [
        { ...this.particles.scatterOf(field, worst), gold: undefined, difference: undefined },
      ];
    }
    if (!isOnMesh(field)) return [];

    const sides = isShared ? this.sides : { ...this.sides, gold: undefined };
    const read = fieldReader(field);
    const place = field.nonFinite > 0 ? firstNonFinite(sides.run, read) : worst;
    if (sides.run.mesh.domain.rank > 1) return mapsOf(sides, read, place);
    const solved = QUANTITY_OF[fieldName];
    const exact = solved && this.exacts[0] && exactOf(this.exacts[0].solution, solved);
    return [profileOf(sides, read, { exact, reference: 'gold', worst: place?.position[0] })];
  }

  private readerOf({ name }: Exact): Reader {
    return quantityReader(name, this.gold ? [this.gold, this.run] : [this.run]);
  }
}

function firstNonFinite(snapshot: Snapshot, read: Reader): MapCentre | undefined {
  let place: MapCentre | undefined;
  forEachLeafBlock(snapshot, read, (block, values) => {
    const { level, covered } = block;
    const at = place
      ? -1
      : values.findIndex((value, cell) => value - value !== 0 && !covered[cell]);
    if (at >= 0) place = { level, position: snapshot.mesh.centre(level, cellAt(block, at)) };
  });
  return place;
}
