import type { Overrides } from '../../enzo/catalog/parameter-file.js';

const REFINED = { StaticHierarchy: '0', MaximumRefinementLevel: '2', RefineBy: '2' };

/** Settings that go together, and that change the data which nearly all of Enzo works on. */
export const INGREDIENTS: readonly Overrides[] = [
  // A wrong conversion cannot show while every unit is 1.
  { DensityUnits: '1.67e-24', LengthUnits: '3.086e21', TimeUnits: '3.156e14' },
  { ...REFINED, CellFlaggingMethod: '1', MinimumSlopeForRefinement: '0.05' },
  { ...REFINED, CellFlaggingMethod: '2', MinimumOverDensityForRefinement: '1.1' },
  ...['1', '2', '3'].map((MultiSpecies) => ({ MultiSpecies, RadiativeCooling: '1' })),
  ...['0', '2', '3', '4'].map((HydroMethod) => ({ HydroMethod })),
  { HydroMethod: '6', UseMHDCT: '1' },
  { DualEnergyFormalism: '1' },
  { SelfGravity: '1' },
  { UniformGravity: '1', UniformGravityConstant: '-0.1' },
  { LeftFaceBoundaryCondition: '3 3 3', RightFaceBoundaryCondition: '3 3 3' },
  { LeftFaceBoundaryCondition: '0 1 0', RightFaceBoundaryCondition: '1 0 1' },
  {
    TracerParticleOn: '1',
    TracerParticleCreationSpacing: '0.25',
    TracerParticleCreationLeftEdge: '0.1 0.1 0.1',
    TracerParticleCreationRightEdge: '0.9 0.9 0.9',
  },
];
