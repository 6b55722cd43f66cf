import { resolve } from 'node:path';
import { File } from 'hdf5';

/** Fills the grids from the output whose parameter dump has this name. */
export function readOutput(grids, name) {
  const file = new File(resolve(`${name}.cpu0000`), 'r');
  grids.forEach((grid, level) => {
    const group = file.get(`Grid${String(level + 1).padStart(8, '0')}`);
    const field = (label) => group.get(label)?.value;
    const energy = field('TotalEnergy');
    const velocities = ['x', 'y', 'z'].map((axis) => field(`${axis}-velocity`));
    grid.cells = Array.from(field('Density'), (density, n) => {
      const momenta = velocities.map((velocity) => density * (velocity?.[n] ?? 0));
      return [density, ...momenta, density * energy[n]];
    });
  });
  file.close();
}
