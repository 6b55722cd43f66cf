import type { TotalName } from '../../enzo/catalog/checks-schema.js';
import { product } from './box.js';
import type { FieldSummary, OutputSummary } from './summary.js';

/** Something that the equations may conserve, for each volume of the domain. */
export interface Total {
  /** Such as `x-momentum`. */
  readonly quantity: string;
  /** As a checks file names it. */
  readonly name: TotalName;
  readonly value: number;
  /** The size of its terms, which sets its round-off. */
  readonly scale: number;
}

/** The share of each species' mass that belongs to an element. */
const ELEMENTS: readonly [TotalName, Record<string, number>][] = [
  ['hydrogen', { HI: 1, HII: 1, HM: 1, H2I: 1, H2II: 1 }],
  ['helium', { HeI: 1, HeII: 1, HeIII: 1 }],
  ['deuterium', { DI: 1, DII: 1, HDI: 2 / 3 }],
];

type Part = readonly [value: number, scale: number] | undefined;

/** Those that an output has the fields for. */
export function totalsOf({ fields, particles, domain }: OutputSummary): Total[] {
  const byName = new Map(fields.map((field) => [field.name, field]));
  const particlesACell = (particles.particle_index ?? 0) / product(domain.cells);
  const scaled = (part: Part, factor: number): Part => part && [factor * part[0], factor * part[1]];
  const partOf = (name: string, means: (field: FieldSummary) => Part): Part => {
    const field = byName.get(name);
    return field && scaled(means(field), field.kind === 'particle' ? particlesACell : 1);
  };
  const plain = (name: string) => partOf(name, (one) => [one.volumeMean, one.meanMagnitude]);
  const weighted = (name: string) => partOf(name, (one) => one.massWeighted);
  const sum = (...parts: Part[]): Part =>
    parts.reduce((a, b) => (a && b ? [a[0] + b[0], a[1] + b[1]] : (a ?? b)), undefined);
  const sizeOf = (...parts: Part[]): number => sum(...parts)?.[1] ?? 0;

  const [mass, energy] = [sum(plain('Density'), plain('particle_mass')), weighted('TotalEnergy')];
  const momenta = ['x', 'y', 'z'].map(
    (axis) =>
      [axis, sum(weighted(`${axis}-velocity`), weighted(`particle_velocity_${axis}`))] as const,
  );
  // Gas at rest has velocities that are pure noise, so its thermal speed counts too.
  const motion =
    sizeOf(...momenta.map(([, part]) => part)) + Math.sqrt(sizeOf(mass) * sizeOf(energy));
  const divergence = plain('DivB');
  const cellWidth = (domain.right[0]! - domain.left[0]!) / domain.cells[0];
  const gradient = sizeOf(...['Bx', 'By', 'Bz'].map(plain)) / cellWidth;

  const total = (name: TotalName, part: Part, quantity: string = name): Total[] =>
    part ? [{ name, quantity, value: part[0], scale: part[1] }] : [];
  const ofSpecies = (shares: Record<string, number>): Part =>
    sum(...Object.entries(shares).map(([name, share]) => scaled(plain(`${name}_Density`), share)));
  return [
    ...total('mass', mass),
    ...total('metals', sum(plain('Metal_Density'), weighted('metallicity_fraction'))),
    ...ELEMENTS.flatMap(([name, shares]) => total(name, ofSpecies(shares))),
    ...momenta.flatMap(([axis, part]) =>
      total('momentum', part && [part[0], motion], `${axis}-momentum`),
    ),
    ...total('energy', energy),
    ...total('div-b', divergence && [divergence[1], gradient], 'div B'),
  ];
}
