# Probes: existing problems with a few parameters changed, which the smoke suite runs.
# `enzo-test explore` adds to this file, and you may edit it.

2D-LongKH-AMR-AvoidRefineRegionLevel_0_-1:
  problem: Hydro/Hydro-2D/ValidatedNonlinearKelvinHelmholtz/2D-LongKH-AMR.enzo
  set:
    AvoidRefineRegionLevel[0]: 1
  cycles: 3
  reaches:
    - WriteParameterFile.C
    - ReadParameterFile.C

2D-LongKH-AMR-HydroMethod-4:
  problem: Hydro/Hydro-2D/ValidatedNonlinearKelvinHelmholtz/2D-LongKH-AMR.enzo
  set:
    MHD2DProblemType: 13
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

2D-LongKH-AMR-HydroMethod-4.2:
  problem: Hydro/Hydro-2D/ValidatedNonlinearKelvinHelmholtz/2D-LongKH-AMR.enzo
  set:
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

AMRShockPool2D-Coordinate-2:
  problem: Hydro/Hydro-2D/AMRShockPool2D/AMRShockPool2D.enzo
  set:
    Coordinate: 2
  cycles: 3
  reaches:
    - Grid_CorrectForRefinedFluxes.C

AMRShockPool2D-StarMakerOverDensityThreshold-1e-10:
  problem: Hydro/Hydro-2D/AMRShockPool2D/AMRShockPool2D.enzo
  set:
    StarParticleFeedback: 2
    StarParticleCreation: 256
    HaloFinderSubfind: 1
    StarMakerOverDensityThreshold: 1e-10
  cycles: 3
  reaches:
    - ExternalBoundary_SetShockPoolBoundary.C

AMRZeldovichPancake_Streaming-Movie3DVolumes-1:
  problem: Cosmology/AMRZeldovichPancake_Streaming/AMRZeldovichPancake_Streaming.enzo
  set:
    MovieSkipTimestep: 1
    Movie3DVolumes: 1
  cycles: 3
  reaches:
    - AMRH5writer.C
    - Grid_WriteNewMovieData.C
    - InitializeMovieFile.C

AMRZeldovichPancake_Streaming-ProblemType-26:
  problem: Cosmology/AMRZeldovichPancake_Streaming/AMRZeldovichPancake_Streaming.enzo
  set:
    MovieSkipTimestep: 1
    RadiationFieldType: 12
    RadiationFieldLevelRecompute: 2
    RadiationShield: 2
    ProblemType: 26
  cycles: 3
  reaches:
    - flux_twoshock.F
    - Grid_GravityEquilibriumTestInitializeGrid.C
    - GravityEquilibriumTestInitialize.C
    - mg_restrict.F

AMRZeldovichPancake_Streaming-ProblemType-411:
  problem: Cosmology/AMRZeldovichPancake_Streaming/AMRZeldovichPancake_Streaming.enzo
  set:
    MovieSkipTimestep: 1
    RadiationFieldType: 12
    RadiationFieldLevelRecompute: 2
    RadiationShield: 2
    ProblemType: 411
  cycles: 3
  reaches:
    - Grid_RHIonizationTestInitializeGrid.C
    - RHIonizationTestInitialize.C

AMRZeldovichPancake_Streaming-RadiationShield-1:
  problem: Cosmology/AMRZeldovichPancake_Streaming/AMRZeldovichPancake_Streaming.enzo
  set:
    RadiationFieldType: 11
    RadiationShield: 1
  cycles: 3
  reaches:
    - calc_photo_rates.F
    - RadiationFieldUpdate.C
    - ReadParameterFile.C
    - calc_rad.F

AMRZeldovichPancake_Streaming-TimeActionRedshift_0_-10:
  problem: Cosmology/AMRZeldovichPancake_Streaming/AMRZeldovichPancake_Streaming.enzo
  set:
    MovieSkipTimestep: 1
    TimeActionRedshift[0]: 10
  cycles: 3
  reaches:
    - ReadParameterFile.C
    - CosmologyReadParameters.C

AdiabaticExpansion-HydroMethod-2:
  problem: Cosmology/AdiabaticExpansion/AdiabaticExpansion.enzo
  set:
    HydroMethod: 2
  cycles: 3
  reaches:
    - Grid_ComputeTimeStep.C

Athena-RayleighTaylor-ComovingCoordinates-1:
  problem: Hydro/Hydro-2D/Athena-RayleighTaylor/Athena-RayleighTaylor.enzo
  set:
    DiskGravity: 1
    ComovingCoordinates: 1
  cycles: 3
  reaches:
    - Grid_ComputeAccelerationFieldExternal.C

Athena-RayleighTaylor-DualEnergyFormalism-1:
  problem: Hydro/Hydro-2D/Athena-RayleighTaylor/Athena-RayleighTaylor.enzo
  set:
    MHD2DProblemType: 15
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C
    - flux_hllc.F

Athena-RayleighTaylor-DualEnergyFormalism-1.2:
  problem: Hydro/Hydro-2D/Athena-RayleighTaylor/Athena-RayleighTaylor.enzo
  set:
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

Athena-RayleighTaylor-HydroMethod-4:
  problem: Hydro/Hydro-2D/Athena-RayleighTaylor/Athena-RayleighTaylor.enzo
  set:
    MHD2DProblemType: 15
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

Athena-RayleighTaylor3D-DualEnergyFormalism-1:
  problem: Hydro/Hydro-3D/Athena-RayleighTaylor3D/Athena-RayleighTaylor3D.enzo
  set:
    TopGridDimensions: 5 5 15
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_MHD3DTestInitializeGrid.C
    - MHD3DTestInitialize.C

Athena-RayleighTaylor3D-ExternalGravity-0:
  problem: Hydro/Hydro-3D/Athena-RayleighTaylor3D/Athena-RayleighTaylor3D.enzo
  set:
    PointSourceGravity: 1
    DiskGravity: 1
    ExternalGravity: 0
  cycles: 3
  reaches:
    - Grid_ComputeAccelerationFieldExternal.C

Athena-RayleighTaylor3D-HydroMethod-4:
  problem: Hydro/Hydro-3D/Athena-RayleighTaylor3D/Athena-RayleighTaylor3D.enzo
  set:
    TopGridDimensions: 5 5 15
    MHD3DProblemType: 4
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_MHD3DTestInitializeGrid.C
    - MHD3DTestInitialize.C
    - MHDLine.C
    - MHDSweepX.C

Athena-RayleighTaylor3D-HydroMethod-4.2:
  problem: Hydro/Hydro-3D/Athena-RayleighTaylor3D/Athena-RayleighTaylor3D.enzo
  set:
    MHD3DProblemType: 1
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_MHD3DTestInitializeGrid.C

Athena-RayleighTaylor3D-MHD3DProblemType-0:
  problem: Hydro/Hydro-3D/Athena-RayleighTaylor3D/Athena-RayleighTaylor3D.enzo
  set:
    TopGridDimensions: 5 5 15
    EOSType: 5
    MultiSpecies: 2
    MHD3DProblemType: 0
  cycles: 3
  reaches:
    - Grid_MHD3DTestInitializeGrid.C
    - MHD3DTestInitialize.C
    - EOS.h
    - Grid_SolvePPM_DE.C

Athena-RayleighTaylor3D-MultiSpecies-3:
  problem: Hydro/Hydro-3D/Athena-RayleighTaylor3D/Athena-RayleighTaylor3D.enzo
  set:
    TopGridDimensions: 5 5 15
    EOSType: 5
    MultiSpecies: 3
  cycles: 3
  reaches:
    - Grid_MHD3DTestInitializeGrid.C
    - MHD3DTestInitialize.C

BinaryCollapse-MultiSpecies-3:
  problem: GravitySolver/BinaryCollapse/BinaryCollapse.enzo
  set:
    MediumTemperature: 0.001
    MultiSpecies: 3
  cycles: 3
  reaches:
    - Grid_CollapseMHD3DInitializeGrid.C
    - CollapseMHD3DInitialize.C
    - Grid_UpdatePrim.C
    - Grid_UpdateElectronDensity.C

BinaryCollapse-SphereType_0_-2:
  problem: GravitySolver/BinaryCollapse/BinaryCollapse.enzo
  set:
    SphereType: 2
    SphereType[0]: 2
  cycles: 3
  reaches:
    - Grid_CollapseMHD3DInitializeGrid.C

BinaryCollapse-SphereType_0_-9:
  problem: GravitySolver/BinaryCollapse/BinaryCollapse.enzo
  set:
    SphereType: 9
    SphereType[0]: 9
  cycles: 3
  reaches:
    - Grid_CollapseMHD3DInitializeGrid.C

BrioWu-MHD-1D-CubeDumpEnabled-1:
  problem: MHD/1D/BrioWu-MHD-1D/BrioWu-MHD-1D.enzo
  set:
    CubeDumpEnabled: 1
  cycles: 3
  reaches:
    - WriteDataCubes.C
    - Grid_WriteCube.C
    - Group_WriteAllData.C

BrioWu-MHD-1D-RiemannSolver-2:
  problem: MHD/1D/BrioWu-MHD-1D-MHDCT/BrioWu-MHD-1D.enzo
  set:
    RiemannSolver: 2
  cycles: 3
  reaches:
    - riemann_mhd.F

BrioWu-MHD-1D-RiemannSolver-3:
  problem: MHD/1D/BrioWu-MHD-1D-MHDCT/BrioWu-MHD-1D.enzo
  set:
    RiemannSolver: 3
  cycles: 3
  reaches:
    - riemann_mhd.F

BrioWu-MHD-1D-UsePhysicalUnit-1:
  problem: MHD/1D/BrioWu-MHD-1D/BrioWu-MHD-1D.enzo
  set:
    UsePhysicalUnit: 1
  cycles: 3
  reaches:
    - MHD1DTestInitialize.C

CRShockTube-HydroShockTubesCenterCREnDensity-123.4:
  problem: MHD/1D/CR-ShockTube/CRShockTube.enzo
  set:
    HydroShockTubesCenterCREnDensity: 123.4
  cycles: 3
  reaches:
    - Grid_CRShockTubesInitializeGrid.C

CollapseTestNonCosmological-DualEnergyFormalism-0:
  problem: Hydro/Hydro-3D/CollapseTestNonCosmological/CollapseTestNonCosmological.enzo
  set:
    EOSType: 1
    DualEnergyFormalism: 0
  cycles: 3
  reaches:
    - Grid_FlagCellsToBeRefinedByJeansLength.C

CollideTest-CollapseTestFracKeplerianRot_0_-10000000000:
  problem: Hydro/Hydro-3D/CollideTest/CollideTest.enzo
  set:
    CollapseTestFracKeplerianRot[0]: 10000000000
  cycles: 3
  reaches:
    - Grid_CollapseTestInitializeGrid.C

CoolingTest_Grackle-DualEnergyFormalism-0:
  problem: Cooling/CoolingTest_Grackle/CoolingTest_Grackle.enzo
  set:
    DualEnergyFormalism: 0
  cycles: 3
  reaches:
    - Grid_ComputeCoolingTime.C
    - Grid_GrackleWrapper.C

CoolingTest_Grackle-MultiMetals-1:
  problem: Cooling/CoolingTest_Grackle/CoolingTest_Grackle.enzo
  set:
    RadiativeTransfer: 1
    TestProblemMultiMetals: 1
    MultiMetals: 1
  cycles: 3
  reaches:
    - CoolingTestInitialize.C

CoolingTest_Grackle-MultiSpecies-3:
  problem: Cooling/CoolingTest_Grackle/CoolingTest_Grackle.enzo
  set:
    RadiativeTransfer: 1
    MultiSpecies: 3
  cycles: 3
  reaches:
    - Grid_CoolingTestInitializeGrid.C
    - Grid_ComputeCoolingTime.C
    - CoolingTestInitialize.C
    - RadiativeTransferInitialize.C

CosmoIonization_q05z10_sp-MBHTurnOffStarFormation-1:
  problem: RadiationTransportFLD/Grey_Split/CosmoIonization_q05z10_sp/CosmoIonization_q05z10_sp.enzo
  set:
    UnigridTranspose: 0
    StarParticleCreation: 128
    StarFormationOncePerRootGridTimeStep: 1
    MBHTurnOffStarFormation: 1
  cycles: 3
  reaches:
    - Grid_StarParticleHandler.C
    - star_maker7.F

CosmoIonization_q05z10_sp-RadiativeTransferFLDCallOnLevel--1:
  problem: RadiationTransportFLD/Grey_Split/CosmoIonization_q05z10_sp/CosmoIonization_q05z10_sp.enzo
  set:
    RadiativeTransferFLDCallOnLevel: -1
  cycles: 3
  reaches:
    - RadiativeTransferReadParameters.C

CosmoIonization_q5z4_enzochem-DualEnergyFormalism-1:
  problem: RadiationTransportFLD/Grey_Enzochem/CosmoIonization_q5z4_enzochem/CosmoIonization_q5z4_enzochem.enzo
  set:
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_CosmoIonizationInitializeGrid.C
    - FreezeRateData.C
    - CosmoIonizationInitialize.C

CosmoIonization_q5z4_enzochem-EOSType-1:
  problem: RadiationTransportFLD/Grey_Enzochem/CosmoIonization_q5z4_enzochem/CosmoIonization_q5z4_enzochem.enzo
  set:
    EOSType: 1
  cycles: 3
  reaches:
    - Grid_ComputePressure.C

DrivenTurbulence3D-CloudType-4:
  problem: DrivenTurbulence3D/DrivenTurbulence3D.enzo
  set:
    CloudType: 4
  cycles: 3
  reaches:
    - Grid_TurbulenceInitializeGrid.C

DrivenTurbulence3D-Coordinate-1:
  problem: DrivenTurbulence3D/DrivenTurbulence3D.enzo
  set:
    TopGridDimensions: 16 16 16
    CloudType: 6
    MultiSpecies: 3
    DualEnergyFormalism: 1
    Coordinate: 1
  cycles: 3
  reaches:
    - solve_rate.F
    - Grid_SourceTerms.C
    - Grid_Hydro3D.C
    - Grid_TurbulenceInitializeGrid.C

DrivenTurbulence3D-EOSType-1:
  problem: DrivenTurbulence3D/DrivenTurbulence3D.enzo
  set:
    TopGridDimensions: 16 16 16
    CloudType: 6
    EOSType: 1
  cycles: 3
  reaches:
    - HydroSweepZ.C

DrivenTurbulence3D-HydroMethod-4:
  problem: DrivenTurbulence3D/DrivenTurbulence3D.enzo
  set:
    TopGridDimensions: 16 16 16
    CloudType: 6
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_TurbulenceInitializeGrid.C
    - TurbulenceInitialize.C

DrivenTurbulence3D-PutSink-1:
  problem: DrivenTurbulence3D/DrivenTurbulence3D.enzo
  set:
    TopGridDimensions: 16 16 16
    PutSink: 1
  cycles: 3
  reaches:
    - Grid_TurbulenceInitializeGrid.C

DrivenTurbulence3D-PutSink-2:
  problem: DrivenTurbulence3D/DrivenTurbulence3D.enzo
  set:
    TopGridDimensions: 16 16 16
    PutSink: 2
  cycles: 3
  reaches:
    - Grid_TurbulenceInitializeGrid.C

DrivenTurbulence3D-PutSink-3:
  problem: DrivenTurbulence3D/DrivenTurbulence3D.enzo
  set:
    TopGridDimensions: 16 16 16
    PutSink: 3
  cycles: 3
  reaches:
    - Grid_TurbulenceInitializeGrid.C
    - ExternalBoundary_SetExternalBoundaryParticles.C

ExtremeAdvectionTest-CRmaxSoundSpeed-10000000000:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    CRmaxSoundSpeed: 10000000000
  cycles: 3
  reaches:
    - Grid_ZeusSolver.C

ExtremeAdvectionTest-EOSSoundSpeed-0:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    ProblemType: 207
    AgoraRestartDiskTemperature: 0.001
    DiskTemperature: 0.5
    DiskTemperature[0]: 0.5
    EOSSoundSpeed: 0
  cycles: 3
  reaches:
    - GalaxyDiskInitialize.C

ExtremeAdvectionTest-GalaxyType_0_-2:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    ProblemType: 207
    GalaxyType[0]: 2
  cycles: 3
  reaches:
    - Grid_GalaxyDiskInitializeGrid.C

ExtremeAdvectionTest-GalaxyType_0_-3:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    ProblemType: 207
    MultiSpecies: 1
    HaloRadius[0]: 10000000000
    GalaxyType[0]: 3
  cycles: 3
  reaches:
    - Grid_GalaxyDiskInitializeGrid.C

ExtremeAdvectionTest-HaloRadius_0_-0.001:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    ProblemType: 207
    MultiSpecies: 1
    GalaxyType[0]: 5
    HaloRadius[0]: 0.001
  cycles: 3
  reaches:
    - ModifiedBesselFunctions.C
    - Grid_GalaxyDiskInitializeGrid.C
    - GalaxyDiskInitialize.C

ExtremeAdvectionTest-HydroMethod-4:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    ProblemType: 207
    MultiSpecies: 2
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_GalaxyDiskInitializeGrid.C
    - GalaxyDiskInitialize.C
    - Grid_UpdateElectronDensity.C
    - Grid_SolveRateAndCoolEquations.C

ExtremeAdvectionTest-PointSourceGravityConstant-0.5:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    MultiSpecies: 3
    CollapseTestFracKeplerianRot[0]: 0
    SphereType: 7
    SphereType[0]: 9
    PointSourceGravityConstant: 0.5
  cycles: 3
  reaches:
    - Grid_CollapseTestInitializeGrid.C
    - CollapseTestInitialize.C
    - cool1d_multi.F
    - Grid_ComputeGammaField.C

ExtremeAdvectionTest-RadiationFieldType-8:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    MultiSpecies: 2
    RadiationFieldType: 8
  cycles: 3
  reaches:
    - solve_rate_cool.F
    - cool1d_multi.F
    - RadiationFieldCalculateRates.C
    - calc_rates.F

ExtremeAdvectionTest-RadiativeTransferRadiationPressure-1:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    ProblemType: 207
    MultiSpecies: 1
    RadiativeTransfer: 1
    RadiativeTransferRadiationPressure: 1
  cycles: 3
  reaches:
    - GalaxyDiskInitialize.C

ExtremeAdvectionTest-SphereRadius_0_-0.5:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    CollapseTestWind: 1
    CollapseTestUseMetals: 1
    CollapseTestSphereSmoothSurface[0]: 1
    SphereCutOff[0]: 1e-10
    CollapseTestSphereSmoothRadius[0]: 10
    SphereRadius: 0.001
    SphereRadius[0]: 0.5
  cycles: 3
  reaches:
    - CollapseTestInitialize.C
    - Grid_CollapseTestInitializeGrid.C
    - Grid_SolveRadiativeCooling.C

ExtremeAdvectionTest-StellarWindSpeed-10000000000:
  problem: Hydro/Hydro-3D/ExtremeAdvectionTest/ExtremeAdvectionTest.enzo
  set:
    StellarWindSpeed: 10000000000
  cycles: 3
  reaches:
    - Grid_AddStellarWind.C
    - CallProblemSpecificRoutines.C

FDMTest-ComovingCoordinates-1:
  problem: FuzzyDarkMatter/FDMTest.enzo
  set:
    LightBosonProblemType: 3
    ComovingCoordinates: 1
  cycles: 3
  reaches:
    - Grid_LightBosonInitialize.C
    - Grid_SchrodingerSolver.C

FDMTest-ComovingCoordinates-1.2:
  problem: FuzzyDarkMatter/FDMTest.enzo
  set:
    LightBosonProblemType: 2
    ComovingCoordinates: 1
  cycles: 3
  reaches:
    - Grid_LightBosonInitialize.C

FreeExpansion-Coordinate-1:
  problem: Hydro/Hydro-1D/FreeExpansion/FreeExpansion.enzo
  set:
    Coordinate: 1
  cycles: 3
  reaches:
    - Grid_SourceTerms.C

FreeExpansion-OutputOnDensity-1:
  problem: Hydro/Hydro-1D/FreeExpansion/FreeExpansion.enzo
  set:
    UseMinimumPressureSupport: 1
    MaximumRefinementLevel: 2
    OutputOnDensity: 1
  cycles: 3
  reaches:
    - Grid_CorrectForRefinedFluxes.C
    - Grid_SetMinimumSupport.C
    - Grid_UpdatePrim.C
    - Grid_RungeKutta2_2ndStep.C

FreeExpansionAMR-HydroMethod-4:
  problem: Hydro/Hydro-2D/FreeExpansionAMR/FreeExpansionAMR.enzo
  set:
    FreeExpansionFullBox: 1
    HydroMethod: 4
  cycles: 3
  reaches:
    - FreeExpansionInitialize.C

GravityStripTest-ExtraOutputs-1:
  problem: GravitySolver/GravityStripTest/GravityStripTest.enzo
  set:
    TopGridDimensions: 16 16 16
    ExtraOutputs: 1
  cycles: 3
  reaches:
    - Group_WriteAllData.C
    - ExtraOutput.C

GravityStripTest-LoadBalancing-3:
  problem: GravitySolver/GravityStripTest/GravityStripTest.enzo
  set:
    TopGridDimensions: 16 16 16
    LoadBalancing: 3
  cycles: 3
  ranks: 2
  reaches:
    - CommunicationLoadBalanceGrids.C

GravityStripTest-LoadBalancingCycleSkip-2:
  problem: GravitySolver/GravityStripTest/GravityStripTest.enzo
  set:
    TopGridDimensions: 16 16 16
    LoadBalancing: 2
    InitialCycleNumber: 1
    TracerParticleCreation: 1
    LoadBalancingCycleSkip: 2
  cycles: 3
  ranks: 2
  reaches:
    - LoadBalanceSimulatedAnnealing.C
    - CommunicationLoadBalanceRootGrids.C
    - DetermineNumberOfNodes.C
    - CommunicationLoadBalanceGrids.C

GravityStripTest-LoadBalancingCycleSkip-2.2:
  problem: GravitySolver/GravityStripTest/GravityStripTest.enzo
  set:
    TopGridDimensions: 16 16 16
    LoadBalancing: 4
    InitialCycleNumber: 1
    TracerParticleCreation: 1
    LoadBalancingCycleSkip: 2
  cycles: 3
  ranks: 2
  reaches:
    - LoadBalanceHilbertCurve.C
    - HilbertCurve3D.C
    - RebuildHierarchy.C
    - CommunicationPartitionGrid.C

GravityTest-DualEnergyFormalism-1:
  problem: GravitySolver/GravityTest/GravityTest.enzo
  set:
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - TestGravityInitialize.C

GravityTest-TestGravityUseBaryons-1:
  problem: GravitySolver/GravityTest/GravityTest.enzo
  set:
    TestGravityUseBaryons: 1
  cycles: 3
  reaches:
    - Grid_TestGravityInitializeGrid.C

GravityTestSphere-WritePotential-1:
  problem: GravitySolver/GravityTestSphere/GravityTestSphere.enzo
  set:
    TopGridDimensions: 16 16 16
    WritePotential: 1
  cycles: 3
  reaches:
    - Grid_TestGravitySphereInitializeGrid.C
    - TestGravitySphereInitialize.C

HDMHD2DCheckOddEvenCouplingOfRiemannSolver-ComovingCoordinates-1:
  problem: Hydro/Hydro-2D/HDMHD2DCheckOddEvenCouplingOfRiemannSolver/HDMHD2DCheckOddEvenCouplingOfRiemannSolver.enzo
  set:
    DualEnergyFormalism: 1
    ComovingCoordinates: 1
  cycles: 3
  reaches:
    - Riemann_HLLC.C
    - Grid_Hydro3D.C
    - Grid_MHD2DTestInitializeGrid.C
    - Grid_SaveSubgridFluxes.C

HDMHD2DCheckOddEvenCouplingOfRiemannSolver-HydroMethod-4:
  problem: Hydro/Hydro-2D/HDMHD2DCheckOddEvenCouplingOfRiemannSolver/HDMHD2DCheckOddEvenCouplingOfRiemannSolver.enzo
  set:
    MHD2DProblemType: 3
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

HDMHD2DCheckOddEvenCouplingOfRiemannSolver-RiemannSolver-3:
  problem: Hydro/Hydro-2D/HDMHD2DCheckOddEvenCouplingOfRiemannSolver/HDMHD2DCheckOddEvenCouplingOfRiemannSolver.enzo
  set:
    UseViscosity: 1
    RiemannSolver: 3
  cycles: 3
  reaches:
    - LLF_PLM.C
    - HydroLine.C

InteractingBlastWaves-PPMSteepeningParameter-1:
  problem: Hydro/Hydro-1D/InteractingBlastWaves/InteractingBlastWaves.enzo
  set:
    PPMSteepeningParameter: 1
  cycles: 3
  reaches:
    - intprim.F

InteractingBlastWaves-PositiveReconstruction-1:
  problem: Hydro/Hydro-1D/InteractingBlastWaves/InteractingBlastWaves.enzo
  set:
    PositiveReconstruction: 1
  cycles: 3
  reaches:
    - intprim.F

KelvinHelmholtz-DualEnergyFormalism-1:
  problem: Hydro/Hydro-2D/KelvinHelmholtz/KelvinHelmholtz.enzo
  set:
    ProblemType: 102
    SphereType: 2
    SphereType[0]: 2
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_Collapse1DInitializeGrid.C
    - Collapse1DInitialize.C

KelvinHelmholtz-FastSiblingLocatorEntireDomain-0:
  problem: Hydro/Hydro-2D/KelvinHelmholtz/KelvinHelmholtz.enzo
  set:
    FastSiblingLocatorEntireDomain: 0
  cycles: 3
  reaches:
    - FastSiblingLocatorInitialize.C

KelvinHelmholtz-ParallelRootGridIO-1:
  problem: Hydro/Hydro-2D/KelvinHelmholtz/KelvinHelmholtz.enzo
  set:
    ProblemType: 192
    ParallelRootGridIO: 1
  cycles: 3
  reaches:
    - Grid_ParallelFDMCollapseInitialize.C
    - ParallelFDMCollapseInitialize.C
    - InitializeNew.C

KelvinHelmholtzAMR-KHRamp-0:
  problem: Hydro/Hydro-2D/KelvinHelmholtzAMR/KelvinHelmholtzAMR.enzo
  set:
    CellFlaggingMethod: 16
    WritePotential: 2
    KHRamp: 0
  cycles: 3
  reaches:
    - Grid_KHInitializeGrid.C
    - KHInitialize.C

KelvinHelmholtzAMR-MultiRefineRegionGeometry_0_-0:
  problem: Hydro/Hydro-2D/KelvinHelmholtzAMR/KelvinHelmholtzAMR.enzo
  set:
    CellFlaggingMethod: 16
    WritePotential: 2
    MultiRefineRegionGeometry[0]: 0
  cycles: 3
  reaches:
    - Grid_FlagCellsToBeRefinedByTotalJeansLength.C
    - Grid_SetFlaggingFieldMultiRefineRegions.C
    - WriteParameterFile.C
    - Grid_SetFlaggingField.C

KelvinHelmholtzAMR-MultiRefineRegionMinimumOuterLevel-3:
  problem: Hydro/Hydro-2D/KelvinHelmholtzAMR/KelvinHelmholtzAMR.enzo
  set:
    CellFlaggingMethod: 16
    WritePotential: 2
    MultiRefineRegionGeometry[0]: 0
    MultiRefineRegionMinimumOuterLevel: 3
  cycles: 3
  reaches:
    - Grid_SetFlaggingFieldMultiRefineRegions.C

KelvinHelmholtzAMR-OldShearMethod-2:
  problem: Hydro/Hydro-2D/KelvinHelmholtzAMR/KelvinHelmholtzAMR.enzo
  set:
    OldShearMethod: 2
  cycles: 3
  reaches:
    - Grid_FlagCellsToBeRefinedByShear.C

LoopAdvection_Dedner-MHDLoopCurrentAxis-0:
  problem: MHD/2D/LoopAdvection_Dedner/LoopAdvection_Dedner.enzo
  set:
    StellarWindFeedback: 1
    MHDLoopCurrentAxis: 0
  cycles: 3
  reaches:
    - Grid_MHDLoopInitGrid.C

LoopAdvection_Dedner-MHDLoopCurrentAxis-1:
  problem: MHD/2D/LoopAdvection_Dedner/LoopAdvection_Dedner.enzo
  set:
    StellarWindFeedback: 1
    MHDLoopCurrentAxis: 1
  cycles: 3
  reaches:
    - Grid_ReduceWindBoundary.C
    - Grid_MHDLoopInitGrid.C
    - Grid_MHDRK2_2ndStep.C

LoopAdvection_Dedner-OldStarFeedbackAlpha-10000:
  problem: MHD/2D/LoopAdvection_Dedner/LoopAdvection_Dedner.enzo
  set:
    OldStarFeedbackAlpha: 10000
  cycles: 3
  reaches:
    - Grid_OldStarFeedback.C
    - CallProblemSpecificRoutines.C

MHD2DRotorTest-MHD2DProblemType-11:
  problem: MHD/2D/MHD2DRotorTest/MHD2DRotorTest.enzo
  set:
    UseColour: 1
    MHD2DProblemType: 11
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C
    - LLF_PLM_MHD.C

MHD2DRotorTest-UseColour-1:
  problem: MHD/2D/MHD2DRotorTest/MHD2DRotorTest.enzo
  set:
    UseColour: 1
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

MHDAdiabaticExpansion_CT-HydroMethod-4:
  problem: Cosmology/MHDAdiabaticExpansion_CT/MHDAdiabaticExpansion_CT.enzo
  set:
    UseFloor: 1
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_SetFloor.C
    - Grid_ComputeVectorAnalysisFields.C
    - New_Grid_WriteGrid.C
    - Grid_InitializeUniformGrid.C

MHDAdiabaticExpansion_Dedner-MHD_ProjectB-1:
  problem: Cosmology/MHDAdiabaticExpansion_Dedner/MHDAdiabaticExpansion_Dedner.enzo
  set:
    MHDCTDualEnergyMethod: 1
    MHD_ProjectB: 1
  cycles: 3
  reaches:
    - pde1dsolver_mhd_NewMS.F
    - Grid_ProjectSolutionToParentGrid.C
    - riemann_mhd.F

MHDCTOrszagTang-MHDCTPowellSource-1:
  problem: MHD/2D/MHDCTOrszagTang/MHDCTOrszagTang.enzo
  set:
    EquationOfState: 1
    MHDCTPowellSource: 1
  cycles: 3
  reaches:
    - mhd_hlld_isothermal.F
    - pde1dsolver_mhd_NewMS.F
    - Grid_IdentifyPhysicalQuantities.C
    - MHDOrszagTangInit.C

MHDCTOrszagTang-MHDCTSlopeLimiter-4:
  problem: MHD/2D/MHDCTOrszagTang/MHDCTOrszagTang.enzo
  set:
    EquationOfState: 1
    MHDCTSlopeLimiter: 4
  cycles: 3
  reaches:
    - riemann_mhd.F
    - pde1dsolver_mhd_NewMS.F

MHDCTOrszagTangAMR-ComovingCoordinates-1:
  problem: MHD/2D/MHDCTOrszagTangAMR/MHDCTOrszagTangAMR.enzo
  set:
    ComovingCoordinates: 1
  cycles: 3
  reaches:
    - SetEvolveRefineRegion.C

MHDCTOrszagTangAMR-MHD_CT_Method-3:
  problem: MHD/2D/MHDCTOrszagTangAMR/MHDCTOrszagTangAMR.enzo
  set:
    MHD_CT_Method: 3
  cycles: 3
  reaches:
    - Grid_ComputeElectricField.C

MHDCTOrszagTangAMR-PopIIIInitialMassFunctionSeed-0:
  problem: MHD/2D/MHDCTOrszagTangAMR/MHDCTOrszagTangAMR.enzo
  set:
    StarParticleFeedback: 8192
    PopIIIInitialMassFunction: 1
    PopIIIInitialMassFunctionSeed: 0
  cycles: 3
  reaches:
    - StarParticlePopIII_IMFInitialize.C

MHDDednerOrszagTang-EOSType-6:
  problem: MHD/2D/MHDDednerOrszagTang/MHDDednerOrszagTang.enzo
  set:
    EOSType: 6
  cycles: 3
  reaches:
    - EOS.h

MHDZeldovichPancake-UseDivergenceCleaning-1:
  problem: Cosmology/MHDZeldovichPancake/MHDZeldovichPancake.enzo
  set:
    SelfGravity: 0
    UsePoissonDivergenceCleaning: 1
    UseDivergenceCleaning: 1
  cycles: 3
  reaches:
    - ZeldovichPancakeInitialize.C
    - Grid_ZeldovichPancakeInitializeGrid.C

MHD_Metal_Advection_CT-CycleSkipGlobalDataDump-1:
  problem: MHD/1D/MHD_Metal_Advection_CT/MHD_Metal_Advection_CT.enzo
  set:
    MHDBlastInitStyle: 42
    DualEnergyFormalism: 1
    RandomForcing: 1
    CycleSkipGlobalDataDump: 1
  cycles: 3
  reaches:
    - ComputeRandomForcingNormalization.C
    - Grid_PrepareRandomForcingNormalization.C
    - Grid_AddRandomForcing.C
    - Grid_MHDBlastInitializeGrid.C

MHD_Metal_Advection_CT-MHDBlastInitStyle-40:
  problem: MHD/1D/MHD_Metal_Advection_CT/MHD_Metal_Advection_CT.enzo
  set:
    MHDBlastInitStyle: 40
  cycles: 3
  reaches:
    - Grid_MHDBlastInitializeGrid.C

MHD_Metal_Advection_CT-MHDBlastInitStyle-6:
  problem: MHD/1D/MHD_Metal_Advection_CT/MHD_Metal_Advection_CT.enzo
  set:
    MHDBlastInitStyle: 6
  cycles: 3
  reaches:
    - Grid_MHDBlastInitializeGrid.C
    - Grid_MHD_Diagnose.C

MHD_Metal_Advection_CT-MHDBlastPerturbMethod-85:
  problem: MHD/1D/MHD_Metal_Advection_CT/MHD_Metal_Advection_CT.enzo
  set:
    MHDBlastPerturbMethod: 85
  cycles: 3
  reaches:
    - Grid_MHDBlastInitializeGrid.C

MHD_Metal_Advection_Dedner-CRDiffusion-1:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    MHDBlastPerturbMethod: 82
    MHDBlastBA: 10000000000 10000000000 10000000000
    OutputOnDensity: 1
    ProblemType: 251
    CRModel: 1
    DualEnergyFormalism: 2
    CRDiffusion: 1
  cycles: 3
  reaches:
    - Grid_ComputeCRDiffusion.C
    - Grid_ComputeCRDiffusionTimeStep.C
    - Grid_ComputeTimeStep.C
    - EvolveLevel.C

MHD_Metal_Advection_Dedner-CRHeating-1:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    MHDBlastPerturbMethod: 82
    MHDBlastBA: 10000000000 10000000000 10000000000
    OutputOnDensity: 1
    ProblemType: 251
    CRModel: 1
    DualEnergyFormalism: 2
    CRStreaming: 1
    CRHeating: 1
  cycles: 3
  reaches:
    - Grid_ComputeCRStreaming.C
    - CRTransportTestInitialize.C
    - Grid_CRTransportTestInitialize.C
    - Grid_MHDSourceTerms.C

MHD_Metal_Advection_Dedner-ConservativeReconstruction-1:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    MHDBlastPerturbMethod: 82
    EOSType: 2
    ConservativeReconstruction: 1
  cycles: 3
  reaches:
    - Rec_ConsPLM.C
    - EOS.h
    - HLL_PLM_MHD.C

MHD_Metal_Advection_Dedner-MHDBlastBA-10000000000:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    MHDBlastPerturbMethod: 7
    MHDBlastBA: 10000000000 10000000000 10000000000
  cycles: 3
  reaches:
    - Grid_MHDBlastInitializeGrid.C

MHD_Metal_Advection_Dedner-MHDBlastBA-10000000000.2:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    MHDBlastPerturbMethod: 9
    MHDBlastBA: 10000000000 10000000000 10000000000
  cycles: 3
  reaches:
    - Grid_MHDBlastInitializeGrid.C

MHD_Metal_Advection_Dedner-MHDBlastInitStyle-2:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    MHDBlastPerturbMethod: 82
    MHDBlastInitStyle: 2
  cycles: 3
  reaches:
    - Grid_MHDBlastInitializeGrid.C

MHD_Metal_Advection_Dedner-MHDBlastPerturbMethod-1:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    StarParticleFeedback: 8192
    PopIIIInitialMassFunction: 1
    MHDBlastPerturbMethod: 1
  cycles: 3
  reaches:
    - Grid_MHDBlastInitializeGrid.C

MHD_Metal_Advection_Dedner-MHDBlastPerturbMethod-2:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    MHDBlastPerturbMethod: 2
  cycles: 3
  reaches:
    - Grid_MHDBlastInitializeGrid.C

MHD_Metal_Advection_Dedner-MHDBlastRefineOnStartup-1:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    MHDBlastPerturbMethod: 82
    MHDBlastRefineOnStartup: 1
  cycles: 3
  reaches:
    - MHDBlastInitialize.C

MHD_Metal_Advection_Dedner-OutputOnDensity-1:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    MHDBlastPerturbMethod: 82
    MHDBlastBA: 10000000000 10000000000 10000000000
    OutputOnDensity: 1
  cycles: 3
  reaches:
    - Grid_MHDBlastInitializeGrid.C

MHD_Metal_Advection_Dedner-PopIIIInitialMassFunction-1:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    StarParticleFeedback: 4
    PopIIIInitialMassFunction: 1
  cycles: 3
  reaches:
    - star_maker4.F
    - Grid_StarParticleHandler.C

MHD_Metal_Advection_Dedner-WritePotential-1:
  problem: MHD/1D/MHD_Metal_Advection_Dedner/MHD_Metal_Advection_Dedner.enzo
  set:
    MHDBlastPerturbMethod: 82
    Coordinate: 2
    WritePotential: 1
  cycles: 3
  reaches:
    - Grid_MHDBlastInitializeGrid.C
    - Grid_MHDSourceTerms.C
    - Grid_MHD3D.C
    - MHDBlastInitialize.C

MaximumGravityRefinementTest-Bdirection-1:
  problem: GravitySolver/MaximumGravityRefinementTest/MaximumGravityRefinementTest.enzo
  set:
    TopGridDimensions: 16 16 16
    MultiSpecies: 1
    Bdirection: 1
  cycles: 3
  reaches:
    - flux_hll.F
    - Grid_CollapseMHD3DInitializeGrid.C

MaximumGravityRefinementTest-HydroMethod-4:
  problem: GravitySolver/MaximumGravityRefinementTest/MaximumGravityRefinementTest.enzo
  set:
    TopGridDimensions: 16 16 16
    MultiSpecies: 1
    SphereType: 8
    SphereType[0]: 8
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_CollapseMHD3DInitializeGrid.C
    - CollapseMHD3DInitialize.C

MaximumGravityRefinementTest-HydroMethod-4.2:
  problem: GravitySolver/MaximumGravityRefinementTest/MaximumGravityRefinementTest.enzo
  set:
    TopGridDimensions: 16 16 16
    MultiSpecies: 1
    SphereType: 6
    SphereType[0]: 6
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_CollapseMHD3DInitializeGrid.C

MaximumGravityRefinementTest-SphereTurbulence_0_-1e-10:
  problem: GravitySolver/MaximumGravityRefinementTest/MaximumGravityRefinementTest.enzo
  set:
    TopGridDimensions: 16 16 16
    SphereTurbulence[0]: 1e-10
  cycles: 3
  reaches:
    - Grid_CollapseMHD3DInitializeGrid.C
    - CollapseMHD3DInitialize.C

NohProblem2DAMR-CellFlaggingMethod-15:
  problem: Hydro/Hydro-2D/NohProblem2DAMR/NohProblem2DAMR.enzo
  set:
    NohProblemFullBox: 1
    CellFlaggingMethod: 15
  cycles: 3
  reaches:
    - Grid_FlagCellsToBeRefinedBySecondDerivative.C
    - Grid_ComputeExternalNohBoundary.C
    - Grid_NohInitializeGrid.C
    - Grid_SetFlaggingField.C

NohProblem2DAMR-SphereType_0_-2:
  problem: Hydro/Hydro-2D/NohProblem2DAMR/NohProblem2DAMR.enzo
  set:
    ProblemType: 102
    SphereType: 2
    SphereType[0]: 2
  cycles: 3
  reaches:
    - Collapse1DInitialize.C
    - Grid_Collapse1DInitializeGrid.C
    - InitializeNew.C

NohProblem3D-DiskGravity-1:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 13 13 13
    ProblemType: 31
    GalaxySimulationRPSWind: 0
    StarMakerTypeIaSNe: 1
    DiskGravity: 1
  cycles: 3
  reaches:
    - Grid_ComputeAccelerationFieldExternal.C
    - Grid_GalaxySimulationInitializeGrid.C
    - GalaxySimulationInitialize.C

NohProblem3D-DualEnergyFormalism-1:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 13 13 13
    ProblemType: 60
    ParallelRootGridIO: 1
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - TurbulenceSimulationInitialize.C
    - Grid_TurbulenceSimulationInitialize.C
    - turboinit.F
    - Grid_ComputeRandomForcingFields.C

NohProblem3D-DualEnergyFormalism-1.2:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 13 13 13
    ProblemType: 31
    MultiSpecies: 2
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_GalaxySimulationInitializeGrid.C
    - GalaxySimulationInitialize.C

NohProblem3D-GalaxySimulationEquilibrateChem-10:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 13 13 13
    ProblemType: 31
    GalaxySimulationRPSWind: 0
    GalaxySimulationEquilibrateChem: 10
  cycles: 3
  reaches:
    - ReadEquilibriumTable.C
    - GalaxySimulationInitialize.C

NohProblem3D-MultiSpecies-1:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 13 13 13
    ProblemType: 31
    GalaxySimulationRPSWind: 1
    MultiSpecies: 1
  cycles: 3
  reaches:
    - Grid_GalaxySimulationInitializeGrid.C
    - GalaxySimulationInitialize.C
    - solve_rate.F
    - ExternalBoundary_SetGalaxySimulationBoundary.C

NohProblem3D-RandomForcingEdot--1:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 13 13 13
    ProblemType: 60
    RandomForcing: 1
    RandomForcingEdot: -1
  cycles: 3
  reaches:
    - TurbulenceSimulationInitialize.C

NohProblem3D-TurbulenceSimulationInitialPressure-10000:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 13 13 13
    ProblemType: 60
    ParallelRootGridIO: 1
    TurbulenceSimulationInitialPressure: 10000
  cycles: 3
  reaches:
    - Grid_TurbulenceSimulationInitialize.C

NohProblem3D-UseDrivingField-1:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 13 13 13
    ProblemType: 60
    ParallelRootGridIO: 1
    TurbulenceSimulationNumberOfInitialGrids: 2
    UseDrivingField: 1
  cycles: 3
  reaches:
    - TurbulenceSimulationInitialize.C

NohProblem3DAMR-ComovingCoordinates-1:
  problem: Hydro/Hydro-3D/NohProblem3DAMR/NohProblem3DAMR.enzo
  set:
    TopGridDimensions: 13 13 13
    ProblemType: 31
    MultiSpecies: 3
    ComovingCoordinates: 1
  cycles: 3
  reaches:
    - Grid_GalaxySimulationInitializeGrid.C
    - GalaxySimulationInitialize.C
    - Grid_SolveRateEquations.C

NohProblem3DAMR-InterpolationMethod-0:
  problem: Hydro/Hydro-3D/NohProblem3DAMR/NohProblem3DAMR.enzo
  set:
    TopGridDimensions: 13 13 13
    InterpolationMethod: 0
  cycles: 3
  reaches:
    - tscint3d.F
    - interpolate.F

OneZoneFreefallTest-ComovingCoordinates-1:
  problem: Cooling/OneZoneFreefallTest/OneZoneFreefallTest.enzo
  set:
    ComovingCoordinates: 1
  cycles: 3
  reaches:
    - calc_tdust_1d.F
    - Grid_ComputeDustTemperatureField.C
    - InitializeCloudyCooling.C
    - Grid_SolveOneZoneFreefall.C

OneZoneFreefallTest-DustTemperatureEnd-0.5:
  problem: Cooling/OneZoneFreefallTest/OneZoneFreefallTest.enzo
  set:
    MultiSpecies: 3
    DustTemperatureEnd: 0.5
  cycles: 3
  reaches:
    - Grid_OneZoneFreefallTestInitializeGrid.C
    - Grid_SolveOneZoneFreefall.C
    - OneZoneFreefallTestInitialize.C
    - solve_rate_cool.F

OneZoneFreefallTest-IncludeCloudyHeating-1:
  problem: Cooling/OneZoneFreefallTest/OneZoneFreefallTest.enzo
  set:
    IncludeCloudyHeating: 1
  cycles: 3
  reaches:
    - InitializeCloudyCooling.C
    - cool1d_cloudy.F

OneZoneFreefallTest-RadiationShield-2:
  problem: Cooling/OneZoneFreefallTest/OneZoneFreefallTest.enzo
  set:
    RadiationShield: 2
  cycles: 3
  reaches:
    - solve_rate_cool.F
    - cool1d_multi.F

PhotonShadowing-PhotonTestUseColour-1:
  problem: RadiationTransport/PhotonShadowing/PhotonShadowing.enzo
  set:
    PhotonTestUseColour: 1
  cycles: 3
  reaches:
    - Grid_PhotonTestInitializeGrid.C
    - PhotonTestInitialize.C

PhotonShadowing-SphereRadius_0_-10000:
  problem: RadiationTransport/PhotonShadowing/PhotonShadowing.enzo
  set:
    PhotonTestSphereSmoothSurface[0]: 1
    SphereCutOff[0]: 0.001
    PhotonTestSphereSmoothRadius[0]: 10000
    SphereRadius: 0.5
    SphereRadius[0]: 10000
  cycles: 3
  reaches:
    - PhotonTestInitialize.C

PhotonTest-ParallelRootGridIO-1:
  problem: RadiationTransport/PhotonTest/PhotonTest.enzo
  set:
    TopGridDimensions: 16 16 16
    ParallelRootGridIO: 1
  cycles: 3
  reaches:
    - Grid_PhotonTestInitializeGrid.C
    - InitializeNew.C
    - PhotonTestInitialize.C

PhotonTest-RadiativeTransferAdaptiveTimestep-2:
  problem: RadiationTransport/PhotonTest/PhotonTest.enzo
  set:
    TopGridDimensions: 16 16 16
    RadiativeTransferAdaptiveTimestep: 2
  cycles: 3
  reaches:
    - Grid_ComputePhotonTimestepTau.C
    - RadiativeTransferComputeTimestep.C

PhotonTest-use_grackle-1:
  problem: RadiationTransport/PhotonTest/PhotonTest.enzo
  set:
    TopGridDimensions: 16 16 16
    RadiativeTransferAdaptiveTimestep: 2
    use_grackle: 1
  cycles: 3
  reaches:
    - Grid_ComputePhotonTimestepHII.C
    - Grid_ComputePhotonTimestepTau.C

PhotonTestAMR-PhotonTestFracKeplerianRot_0_-10000000000:
  problem: RadiationTransport/PhotonTestAMR/PhotonTestAMR.enzo
  set:
    PhotonTestFracKeplerianRot[0]: 10000000000
  cycles: 3
  reaches:
    - Grid_PhotonTestInitializeGrid.C
    - PhotonTestInitialize.C

PhotonTestAMR-RadiativeTransferPeriodicBoundary-1:
  problem: RadiationTransport/PhotonTestAMR/PhotonTestAMR.enzo
  set:
    RadiativeTransferPeriodicBoundary: 1
  cycles: 3
  reaches:
    - Grid_FindPhotonNewGrid.C
    - Grid_DeletePhotonPackages.C

PhotonTestMultiFrequency-ComovingCoordinates-1:
  problem: RadiationTransport/PhotonTestMultiFrequency/PhotonTestMultiFrequency.enzo
  set:
    TopGridDimensions: 16 16 16
    MustRefineParticlesRefineToLevelAutoAdjust: 2
    ComovingCoordinates: 1
  cycles: 3
  reaches:
    - AdjustMustRefineParticlesRefineToLevel.C
    - Grid_PhotonTestInitializeGrid.C
    - RadiativeTransferLWShielding.C
    - GrackleReadParameters.C

PhotonTestMultiFrequency-MultiSpecies-3:
  problem: RadiationTransport/PhotonTestMultiFrequency/PhotonTestMultiFrequency.enzo
  set:
    TopGridDimensions: 16 16 16
    MustRefineParticlesRefineToLevelAutoAdjust: 2
    RadiativeTransferUseH2Shielding: 0
    MultiSpecies: 3
  cycles: 3
  reaches:
    - Grid_PhotonTestInitializeGrid.C
    - RadiativeTransferLW.C
    - Grid_WalkPhotonPackage.C
    - PhotonTestInitialize.C

PhotonTestMultiFrequency-RadiativeTransferH2ShieldType-0:
  problem: RadiationTransport/PhotonTestMultiFrequency/PhotonTestMultiFrequency.enzo
  set:
    TopGridDimensions: 16 16 16
    MustRefineParticlesRefineToLevelAutoAdjust: 2
    RadiativeTransferH2ShieldType: 0
  cycles: 3
  reaches:
    - RadiativeTransferLWShielding.C

PhotonTestMultiFrequency-RadiativeTransferSourceClustering-1:
  problem: RadiationTransport/PhotonTestMultiFrequency/OT/PhotonTestMultiFrequency.enzo
  set:
    RadiativeTransferPhotonMergeRadius: 10
    RadiativeTransferOpticallyThinSourceClustering: 1
    RadiativeTransferSourceClustering: 1
  cycles: 3
  reaches:
    - RadiativeTransferReadParameters.C

PhotonTestMultiFrequency-RadiativeTransferTimestepVelocityLevel-0:
  problem: RadiationTransport/PhotonTestMultiFrequency/OT/PhotonTestMultiFrequency.enzo
  set:
    RadiativeTransferTimestepVelocityLevel: 0
  cycles: 3
  reaches:
    - Grid_ComputePhotonTimestep.C

PhotonTestMultiFrequency-WriteGhostZones-1:
  problem: RadiationTransport/PhotonTestMultiFrequency/PhotonTestMultiFrequency.enzo
  set:
    WriteGhostZones: 1
  cycles: 3
  reaches:
    - New_Grid_WriteGrid.C

PressurelessCollapse-TopGridGravityBoundary-0:
  problem: Hydro/Hydro-1D/PressurelessCollapse/PressurelessCollapse.enzo
  set:
    UnigridTranspose: 1
    TopGridGravityBoundary: 0
  cycles: 3
  reaches:
    - CommunicationTranspose.C
    - PressurelessCollapseInitialize.C

RHIonization1_enzochem-Debug1-1:
  problem: RadiationTransportFLD/Grey_Enzochem/RHIonization1_enzochem/RHIonization1_enzochem.enzo
  set:
    StarParticleCreation: 16
    BigStarFormation: 1
    StarParticleFeedback: 128
    Debug1: 1
  cycles: 3
  reaches:
    - star_maker7.F
    - Grid_RHIonizationTestInitializeGrid.C
    - Grid_StarParticleHandler.C

RHIonization1_enzochem-DualEnergyFormalism-1:
  problem: RadiationTransportFLD/Grey_Enzochem/RHIonization1_enzochem/RHIonization1_enzochem.enzo
  set:
    MovieSkipTimestep: 1
    ProblemType: 412
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_RHIonizationClumpInitializeGrid.C
    - RHIonizationClumpInitialize.C

RHIonization1_enzochem-LeftFaceBoundaryCondition-1:
  problem: RadiationTransportFLD/Grey_Enzochem/RHIonization1_enzochem/RHIonization1_enzochem.enzo
  set:
    StoreDomainBoundaryMassFlux: 1
    LeftFaceBoundaryCondition: 1 1 1
  cycles: 3
  reaches:
    - Grid_ComputeDomainBoundaryMassFlux.C
    - Grid_PrepareBoundaryMassFluxFieldNumbers.C
    - ComputeDomainBoundaryMassFlux.C
    - CommunicationUtilities.C

RHIonization1_enzochem-MaximumRefinementLevel-0:
  problem: RadiationTransportFLD/Grey_Enzochem/RHIonization1_enzochem/RHIonization1_enzochem.enzo
  set:
    StarParticleCreation: 16
    BigStarFormation: 1
    MaximumRefinementLevel: 0
  cycles: 3
  reaches:
    - star_maker9.C
    - CommunicationMergeStarParticle.C

RHIonization1_enzochem-NewMovieParticleOn-2:
  problem: RadiationTransportFLD/Grey_Enzochem/RHIonization1_enzochem/RHIonization1_enzochem.enzo
  set:
    MovieSkipTimestep: 1
    NewMovieParticleOn: 2
  cycles: 3
  reaches:
    - AMRH5writer.C
    - Grid_WriteNewMovieData.C

RHIonization1_enzochem-NewMovieParticleOn-4:
  problem: RadiationTransportFLD/Grey_Enzochem/RHIonization1_enzochem/RHIonization1_enzochem.enzo
  set:
    MovieSkipTimestep: 1
    NewMovieParticleOn: 4
  cycles: 3
  reaches:
    - Grid_WriteNewMovieDataSeparateParticles.C
    - WriteStreamData.C
    - AMRH5writer.C

RHIonization1_enzochem-ProblemType-413:
  problem: RadiationTransportFLD/Grey_Enzochem/RHIonization1_enzochem/RHIonization1_enzochem.enzo
  set:
    MovieSkipTimestep: 1
    NewMovieParticleOn: 3
    ProblemType: 413
  cycles: 3
  reaches:
    - Grid_RHIonizationSteepInitializeGrid.C
    - Grid_WriteNewMovieData.C
    - RHIonizationSteepInitialize.C
    - WriteStreamData.C

RHIonization1_enzochem-ProblemType-413.2:
  problem: RadiationTransportFLD/Grey_Enzochem/RHIonization1_enzochem/RHIonization1_enzochem.enzo
  set:
    MovieSkipTimestep: 1
    NewMovieParticleOn: 1
    ProblemType: 413
  cycles: 3
  reaches:
    - Grid_WriteNewMovieData.C

RHIonization1_enzochem-RightFaceBoundaryCondition-1:
  problem: RadiationTransportFLD/Grey_Enzochem/RHIonization1_enzochem/RHIonization1_enzochem.enzo
  set:
    StoreDomainBoundaryMassFlux: 1
    RightFaceBoundaryCondition: 1 1 1
  cycles: 3
  reaches:
    - Grid_ComputeDomainBoundaryMassFlux.C

RHIonization1_sp-cycles-3:
  problem: RadiationTransportFLD/Grey_Split/RHIonization1_sp/RHIonization1_sp.enzo
  set: {}
  cycles: 3
  ranks: 2
  reaches:
    - gFLDSplit_Initialize.C
    - DetermineParallelism.C
    - EnzoVector.C
    - FreezeRateData.C

RadiatingShockLab_sp-DualEnergyFormalism-1:
  problem: RadiationTransportFLD/Grey_Split/RadiatingShockLab_sp/RadiatingShockLab_sp.enzo
  set:
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_RadHydroRadShockInitializeGrid.C
    - RadHydroRadShockInitialize.C

RadiatingShockWave-CellFlaggingMethod-2:
  problem: Hydro/Hydro-2D/RadiatingShockWave/RadiatingShockWave.enzo
  set:
    TopGridDimensions: 25 25
    MaximumRefinementLevel: 1
    CellFlaggingMethod: 2
  cycles: 3
  reaches:
    - RadiatingShockInitialize.C

RadiatingShockWave-RadiatingShockUseDensityFluctuations-1:
  problem: Hydro/Hydro-2D/RadiatingShockWave/RadiatingShockWave.enzo
  set:
    RadiatingShockUseDensityFluctuations: 1
  cycles: 3
  reaches:
    - Grid_RadiatingShockInitializeGrid.C

RadiationStream1D-ComovingCoordinates-1:
  problem: RadiationTransportFLD/RadiationStream1D/RadiationStream1D.enzo
  set:
    TimeActionTime[0]: 10000
    TimeActionType[0]: 1
    UseCoolingTimestep: 1
    ComovingCoordinates: 1
  cycles: 3
  reaches:
    - gFLDProblem_MatrixEntries.F90
    - gFLDProblem_SetNewtonBCs.F90
    - gFLDProblem_FInterface.C
    - Grid_ComputeTimeStep.C

RadiationStream1D-RadiativeTransferTraceSpectrum-1:
  problem: RadiationTransportFLD/RadiationStream1D/RadiationStream1D.enzo
  set:
    DualEnergyFormalism: 1
    RadiativeTransfer: 1
    RadiativeTransferTraceSpectrum: 1
  cycles: 3
  reaches:
    - RadiativeTransferReadParameters.C

RadiationStream1D-UseCoolingTimestep-1:
  problem: RadiationTransportFLD/RadiationStream1D/RadiationStream1D.enzo
  set:
    TimeActionTime[0]: 10000
    TimeActionType[0]: 1
    UseCoolingTimestep: 1
  cycles: 3
  reaches:
    - WriteParameterFile.C

RadiationStreamX1_sp-PPMFlatteningParameter-2:
  problem: RadiationTransportFLD/RadiationStreamX1_sp/RadiationStreamX1_sp.enzo
  set:
    PPMFlatteningParameter: 2
  cycles: 3
  reaches:
    - calcdiss.F

RadiationStreamY0_sp-StarMakerOverDensityThreshold-1e-10:
  problem: RadiationTransportFLD/RadiationStreamY0_sp/RadiationStreamY0_sp.enzo
  set:
    StarParticleFeedback: 2
    StarParticleCreation: 256
    HaloFinderSubfind: 1
    StarMakerOverDensityThreshold: 1e-10
  cycles: 3
  reaches:
    - star_maker5.F
    - Grid_GadgetCoolingRate.C
    - Grid_StarParticleHandler.C
    - Grid_ZeroSolutionUnderSubgrid.C

RadiationStreamZ1-ProblemType-402:
  problem: RadiationTransportFLD/RadiationStreamZ1/RadiationStreamZ1.enzo
  set:
    ProblemType: 402
  cycles: 3
  reaches:
    - Grid_RadHydroPulseTestInitializeGrid.C
    - RadHydroPulseTestInitialize.C
    - gFLDProblem_Initialize.C
    - InitializeNew.C

RadiationStreamZ1-ProblemType-411:
  problem: RadiationTransportFLD/RadiationStreamZ1/RadiationStreamZ1.enzo
  set:
    RadiationFieldType: 12
    RadiationFieldLevelRecompute: 2
    RadiationShield: 2
    ProblemType: 411
  cycles: 3
  reaches:
    - gFLDProblem_lsolve.C
    - EnzoVector_Exchange.C
    - gFLDProblem_MatrixEntries.F90
    - gFLDProblem_LocalJac.F90

RampedKelvinHelmholtz2D-HydroMethod-4:
  problem: Hydro/Hydro-2D/RampedKelvinHelmholtz2D/RampedKelvinHelmholtz2D.enzo
  set:
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

RayleighTaylor_CT_Suppressed-HydroMethod-4:
  problem: MHD/2D/RayleighTaylor_CT_Suppressed/RayleighTaylor_CT_Suppressed.enzo
  set:
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_MHDSourceTerms.C
    - Grid_MHD2DTestInitializeGrid.C

ReionizationHydro-Debug1-1:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    RadiationFieldType: 13
    Debug1: 1
  cycles: 3
  reaches:
    - FOF.C
    - Grid_TracerParticleCreateParticles.C
    - ReadFile.C

ReionizationHydro-MultiSpecies-2:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    RadiationFieldType: 13
    StarParticleCreation: 8192
    MultiSpecies: 2
  cycles: 3
  reaches:
    - RadiationFieldCalculateRates.C

ReionizationHydro-OutputSmoothedDarkMatter-1:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleCreation: 8
    BigStarFormation: 1
    OutputSmoothedDarkMatter: 1
  cycles: 3
  reaches:
    - ReadParameterFile.C
    - New_Grid_WriteGrid.C

ReionizationHydro-OutputSmoothedDarkMatter-2:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleCreation: 16
    BigStarFormation: 1
    OutputSmoothedDarkMatter: 2
  cycles: 3
  reaches:
    - FOF_ngbtree.C
    - Grid_InterpolateParticlesToGrid.C
    - CopyParticlesAcrossPeriodicBoundaries.C
    - CreateSmoothedDarkMatterFields.C

ReionizationHydro-ParallelRootGridIO-0:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    ParallelRootGridIO: 0
  cycles: 3
  reaches:
    - ReadFile.C
    - Grid_CosmologySimulationInitializeGrid.C

ReionizationHydro-RadiationFieldType-14:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    RadiationFieldType: 14
  cycles: 3
  reaches:
    - RadiationFieldCalculateRates.C

ReionizationHydro-RadiationFieldType-4:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    RadiationFieldType: 4
  cycles: 3
  reaches:
    - RadiationFieldCalculateRates.C

ReionizationHydro-RadiationRedshiftOff-1e-10:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    RadiationFieldRedshift: 0.001
    RadiationRedshiftOn: 10000000000
    RadiationRedshiftOff: 1e-10
  cycles: 3
  reaches:
    - RadiationFieldCalculateRates.C

ReionizationHydro-RefineByJeansLengthSafetyFactor-0.001:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleCreation: 16
    BigStarFormation: 1
    DualEnergyFormalism: 0
    huge_number: 1e-10
    NumberOfParticles: 0
    RefineByJeansLengthSafetyFactor: 0.001
  cycles: 3
  reaches:
    - CosmologySimulationInitialize.C

ReionizationHydro-StarParticleCreation-8192:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    RadiationFieldType: 3
    StarParticleCreation: 8192
  cycles: 3
  reaches:
    - RadiationFieldCalculateRates.C

ReionizationHydro-StaticRefineRegionRightEdge_0_-0.5:
  problem: CosmologySimulation/ReionizationHydro/ReionizationHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    RadiationFieldType: 13
    StaticRefineRegionRightEdge[0]: 0.5 0.5 0.5
  cycles: 3
  reaches:
    - FOF_Initialize.C

ReionizationRadHydro-AdjustUVBackground-2:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    AdjustUVBackground: 2
  cycles: 3
  reaches:
    - RadiationFieldCalculateRates.C

ReionizationRadHydro-CosmologySimulationManuallySetParticleMassRatio-2:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    PartitionNestedGrids: 1
    HydroMethod: 4
    WritePotential: 1
    CosmologySimulationManuallySetParticleMassRatio: 2
  cycles: 3
  reaches:
    - Grid_NestedCosmologySimulationInitializeGrid.C
    - NestedCosmologySimulationInitialize.C
    - Grid_StarParticleHandler.C
    - Rec_PLM.C

ReionizationRadHydro-H2StarMakerAssumeColdWarmPressureBalance-1:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 2048
    StarFormationOncePerRootGridTimeStep: 0
    H2StarMakerAssumeColdWarmPressureBalance: 1
  cycles: 3
  reaches:
    - star_maker_h2reg.F

ReionizationRadHydro-H2StarMakerUseSobolevColumn-1:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 2048
    StarFormationOncePerRootGridTimeStep: 0
    ShockMethod: 1
    StorePreShockFields: 1
    H2StarMakerUseSobolevColumn: 1
  cycles: 3
  reaches:
    - star_maker_h2reg.F
    - Grid_FindShocks.C
    - Grid_StarParticleHandler.C
    - init_random_seed.F

ReionizationRadHydro-HaloFinderOutputParticleList-1:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 16384
    HaloFinderSubfind: 0
    HaloFinderOutputParticleList: 1
  cycles: 3
  reaches:
    - FOF.C

ReionizationRadHydro-HaloFinderOutputParticleList-1.2:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 16384
    HaloFinderSubfind: 1
    HaloFinderOutputParticleList: 1
  cycles: 3
  reaches:
    - FOF_subfind.C

ReionizationRadHydro-HydroMethod-2:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 16384
    HaloFinderSubfind: 1
    StarMakerOverDensityThreshold: 1e-10
    HydroMethod: 2
  cycles: 3
  reaches:
    - star_maker3mom.F

ReionizationRadHydro-HydroMethod-4:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    HydroMethod: 4
  cycles: 3
  reaches:
    - Grid_CosmologySimulationInitializeGrid.C
    - CosmologySimulationInitialize.C

ReionizationRadHydro-MaximumRefinementLevel-0:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 16
    StarFormationOncePerRootGridTimeStep: 0
    H2StarMakerH2FloorInColdGas: 1e-10
    H2StarMakerMinimumH2FractionForStarFormation: 10
    MaximumRefinementLevel: 0
  cycles: 3
  reaches:
    - CommunicationMergeStarParticle.C
    - sink_maker.C
    - ParticleMergeRoutines.C
    - Grid_ReturnParticleEntry.C

ReionizationRadHydro-MultiMetals-1:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 16384
    HaloFinderSubfind: 1
    StarMakerOverDensityThreshold: 1e-10
    TestProblemMultiMetals: 1
    MultiMetals: 1
  cycles: 3
  reaches:
    - FOF_subfind.C
    - star_maker3mom.F
    - star_maker3.F
    - Grid_CosmologySimulationInitializeGrid.C

ReionizationRadHydro-MultiMetals-1.2:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    PartitionNestedGrids: 1
    TestProblemMultiMetals: 1
    MultiMetals: 1
  cycles: 3
  reaches:
    - Grid_NestedCosmologySimulationInitializeGrid.C
    - NestedCosmologySimulationInitialize.C

ReionizationRadHydro-PopIIIMetalCriticalFraction-10000000000:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 8
    MultiSpecies: 3
    huge_number: 10000000000
    PopIIIOverDensityThreshold: 1e-10
    PopIIIMetalCriticalFraction: 10000000000
  cycles: 3
  reaches:
    - pop3_maker.F

ReionizationRadHydro-PopIIIOverDensityThreshold-0.001:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    PartitionNestedGrids: 1
    PopIIIOverDensityThreshold: 0.001
  cycles: 3
  reaches:
    - Star_ComputePhotonRates.C

ReionizationRadHydro-QuantumPressure-2:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    PartitionNestedGrids: 1
    HydroMethod: 4
    UsePoissonDivergenceCleaning: 1
    UseDivergenceCleaning: 1
    QuantumPressure: 2
  cycles: 3
  reaches:
    - Grid_PoissonSolver.C
    - NestedCosmologySimulationInitialize.C
    - Grid_ComputeTimeStep.C
    - Grid_NestedCosmologySimulationInitializeGrid.C

ReionizationRadHydro-RadiationFieldType-12:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    RadiationFieldType: 12
  cycles: 3
  reaches:
    - RadiationFieldCalculateRates.C

ReionizationRadHydro-RadiationFieldType-2:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    PartitionNestedGrids: 1
    MultiSpecies: 3
    RadiationFieldType: 2
  cycles: 3
  reaches:
    - Grid_NestedCosmologySimulationInitializeGrid.C
    - RadiationFieldCalculateRates.C
    - NestedCosmologySimulationInitialize.C

ReionizationRadHydro-RadiationFieldType-9:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    RadiationFieldType: 9
  cycles: 3
  reaches:
    - RadiationFieldCalculateRates.C

ReionizationRadHydro-StarClusterHeliumIonization-1:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    PartitionNestedGrids: 1
    PopIIIOverDensityThreshold: 0.001
    StarClusterHeliumIonization: 1
  cycles: 3
  reaches:
    - CreateSourceClusteringTree.C
    - FOF.C
    - StarRoutines.C
    - cluster_maker.F

ReionizationRadHydro-StarMakerOverDensityThreshold-1e-10:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 256
    HaloFinderSubfind: 1
    StarMakerOverDensityThreshold: 1e-10
  cycles: 3
  reaches:
    - Grid_GadgetCoolingRate.C

ReionizationRadHydro-StarMakerTypeIaSNe-1:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 1024
    MultiSpecies: 3
    StarMakerTypeIaSNe: 1
  cycles: 3
  reaches:
    - pop3_color_maker.F
    - Grid_CosmologySimulationInitializeGrid.C
    - CosmologySimulationInitialize.C
    - Grid_StarParticleHandler.C

ReionizationRadHydro-StarMakerTypeIaSNe-1.2:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    PartitionNestedGrids: 1
    MultiSpecies: 3
    StarMakerTypeIaSNe: 1
  cycles: 3
  reaches:
    - Grid_NestedCosmologySimulationInitializeGrid.C
    - NestedCosmologySimulationInitialize.C

ReionizationRadHydro-StarParticleFeedback-256:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 256
  cycles: 3
  reaches:
    - star_maker5.F
    - Grid_StarParticleHandler.C

ReionizationRadHydro-StorePreShockFields-1:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    PartitionNestedGrids: 1
    ShockMethod: 1
    TracerParticleCreationSpacing: 0.001
    MultiSpecies: 2
    StorePreShockFields: 1
  cycles: 3
  reaches:
    - NestedCosmologySimulationInitialize.C
    - Grid_NestedCosmologySimulationInitializeGrid.C

ReionizationRadHydro-StringKick-0.5:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    StarParticleCreation: 2048
    StarFormationOncePerRootGridTimeStep: 0
    H2StarMakerH2FloorInColdGas: 1e-10
    H2StarMakerMinimumH2FractionForStarFormation: 10
    StringKick: 0.5
  cycles: 3
  reaches:
    - Grid_CosmologySimulationInitializeGrid.C
    - star_maker_h2reg.F

ReionizationRadHydro-StringKick-10000:
  problem: CosmologySimulation/ReionizationRadHydro/ReionizationRadHydro.enzo
  set:
    TopGridDimensions: 16 16 16
    StarParticleFeedback: 2
    PartitionNestedGrids: 1
    HydroMethod: 4
    WritePotential: 1
    StringKick: 10000
  cycles: 3
  reaches:
    - Grid_NestedCosmologySimulationInitializeGrid.C

RotatingCylinder-HydroMethod-2:
  problem: Hydro/Hydro-3D/RotatingCylinder/RotatingCylinder.enzo
  set:
    TopGridDimensions: 16 16 16
    HydroMethod: 2
  cycles: 3
  reaches:
    - Grid_RotatingCylinderInitialize.C

RotatingCylinder-MaximumRefinementLevel-0:
  problem: Hydro/Hydro-3D/RotatingCylinder/RotatingCylinder.enzo
  set:
    TopGridDimensions: 16 16 16
    MaximumRefinementLevel: 0
  cycles: 3
  reaches:
    - RotatingCylinderInitialize.C

RotatingCylinder-ProblemType-209:
  problem: Hydro/Hydro-3D/RotatingCylinder/RotatingCylinder.enzo
  set:
    TopGridDimensions: 16 16 16
    HydroMethod: 4
    ProblemType: 209
  cycles: 3
  reaches:
    - MHD1DTestWavesInitialize.C
    - Grid_MHD1DTestWavesInitializeGrid.C
    - LLF_Zero_MHD.C
    - Grid_MHDRK2_1stStep.C

SedovBlast-HydroMethod-4:
  problem: Hydro/Hydro-2D/SedovBlast/SedovBlast.enzo
  set:
    TopGridDimensions: 25 25
    ProblemType: 37
    MHD2DProblemType: 13
    HydroMethod: 4
  cycles: 3
  reaches:
    - ShearingBoxStratifiedInitialize.C
    - Grid_ShearingBoxInitializeGrid.C
    - InitializeNew.C

SedovBlast-MHD-2D-Fryxell-ComovingCoordinates-1:
  problem: MHD/2D/SedovBlast-MHD-2D-Fryxell/SedovBlast-MHD-2D-Fryxell.enzo
  set:
    IsotropicConduction: 1
    AnisotropicConduction: 1
    SpeedOfLightTimeStepLimit: 1
    ComovingCoordinates: 1
  cycles: 3
  reaches:
    - Grid_ComputeHeat.C
    - Grid_ComputeConductionTimeStep.C

SedovBlast-MHD-2D-Fryxell-DualEnergyFormalism-1:
  problem: MHD/2D/SedovBlast-MHD-2D-Fryxell/SedovBlast-MHD-2D-Fryxell.enzo
  set:
    UseResistivity: 1
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

SedovBlast-MHD-2D-Fryxell-GasDragCoefficient-0.5:
  problem: MHD/2D/SedovBlast-MHD-2D-Fryxell/SedovBlast-MHD-2D-Fryxell.enzo
  set:
    UseGasDrag: 2
    GasDragCoefficient: 0.5
  cycles: 3
  reaches:
    - Grid_MHDSourceTerms.C
    - Grid_ComputeTimeStep.C

SedovBlast-MHD-2D-Gardiner-DualEnergyFormalism-1:
  problem: MHD/2D/SedovBlast-MHD-2D-Gardiner/SedovBlast-MHD-2D-Gardiner.enzo
  set:
    MHD2DProblemType: 5
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C
    - Grid_RestoreEnergyConsistency.C
    - ExternalBoundary_IdentifyPhysicalQuantities.C
    - MHD2DTestInitialize.C

SedovBlast-MHD-2D-Gardiner-DualEnergyFormalism-1.2:
  problem: MHD/2D/SedovBlast-MHD-2D-Gardiner/SedovBlast-MHD-2D-Gardiner.enzo
  set:
    PoissonBoundaryType: 0
    MHD2DProblemType: 12
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

SedovBlast-MHD-2D-Gardiner-DualEnergyFormalism-1.3:
  problem: MHD/2D/SedovBlast-MHD-2D-Gardiner/SedovBlast-MHD-2D-Gardiner.enzo
  set:
    MHD2DProblemType: 10
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

SedovBlast-MHD-2D-Gardiner-PoissonBoundaryType-0:
  problem: MHD/2D/SedovBlast-MHD-2D-Gardiner/SedovBlast-MHD-2D-Gardiner.enzo
  set:
    PoissonBoundaryType: 0
  cycles: 3
  reaches:
    - Grid_PoissonSolverCGA.C

SedovBlast-ProblemType-37:
  problem: Hydro/Hydro-2D/SedovBlast/SedovBlast.enzo
  set:
    TopGridDimensions: 25 25
    ProblemType: 37
  cycles: 3
  reaches:
    - Grid_ShearingBoxInitializeGrid.C

SedovBlastAMR-DualEnergyFormalism-1:
  problem: Hydro/Hydro-2D/SedovBlastAMR/SedovBlastAMR.enzo
  set:
    UsePhysicalUnit: 1
    MHD2DProblemType: 15
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - SedovBlastInitialize.C

SedovBlastAMR-PPMDiffusionParameter-2:
  problem: Hydro/Hydro-2D/SedovBlastAMR/SedovBlastAMR.enzo
  set:
    UsePhysicalUnit: 1
    PPMDiffusionParameter: 2
  cycles: 3
  reaches:
    - calcdiss.F
    - WriteParameterFile.C

ShearingBox-BlackHoleType-1:
  problem: MHD/3D/ShearingBox/ShearingBox.enzo
  set:
    Grid: -99999
    ProblemType: 208
    BlackHoleType: 1
  cycles: 3
  reaches:
    - Grid_AGNDiskInitializeGrid.C

ShearingBox-DiskType-3:
  problem: MHD/3D/ShearingBox/ShearingBox.enzo
  set:
    Grid: -99999
    ProblemType: 208
    MultiSpecies: 1
    BlackHoleType: 2
    DiskType: 3
  cycles: 3
  reaches:
    - Grid_AGNDiskInitializeGrid.C
    - AGNDiskInitialize.C
    - Grid_ComputePressure.C
    - InitializeNew.C

ShearingBox-MultiRefineRegionMaximumLevel_0_-2:
  problem: MHD/3D/ShearingBox/ShearingBox.enzo
  set:
    MultiRefineRegionMaximumLevel[0]: 2
  cycles: 3
  reaches:
    - ReadParameterFile.C

ShockInABox-RadiationFieldType-10:
  problem: Hydro/Hydro-1D/ShockInABox/ShockInABox.enzo
  set:
    RadiationFieldType: 10
  cycles: 3
  ranks: 2
  reaches:
    - RadiationFieldUpdate.C
    - Mpich_V1_Dims_create.c
    - CommunicationPartitionGrid.C
    - CommunicationTransferActiveParticles.C

ShockPool2D-HydroMethod-2:
  problem: Hydro/Hydro-2D/ShockPool2D/ShockPool2D.enzo
  set:
    HydroMethod: 2
  cycles: 3
  reaches:
    - cicinterp.F
    - ShockPoolInitialize.C
    - calc_dt.F

ShockPool2D-PositiveReconstruction-1:
  problem: Hydro/Hydro-2D/ShockPool2D/ShockPool2D.enzo
  set:
    PositiveReconstruction: 1
  cycles: 3
  reaches:
    - intpos.F
    - inteuler.F

SodShockTubeAMR-DomainRightEdge-10000:
  problem: Hydro/Hydro-1D/SodShockTube/SodShockTubeAMR.enzo
  set:
    RefineRegionAutoAdjust: 1
    RefineRegionLeftEdge: 0.001 0.001 0.001
    DomainLeftEdge: 0.001 0.001 0.001
    RefineRegionRightEdge: 0.001 0.001 0.001
    DomainRightEdge: 10000 10000 10000
  cycles: 3
  reaches:
    - AdjustRefineRegion.C
    - Grid_FindMassiveParticles.C
    - Grid_FindMinimumParticleMass.C

SphericalInfall-InitialBfield-0.001:
  problem: Cosmology/SphericalInfall/SphericalInfall.enzo
  set:
    SelfGravity: 0
    SphericalInfallSubgridLeft: 1e-10
    SphericalInfallSubgridRight: 0.001
    ProblemType: 203
    InitialBField: 0.5
    InitialBfield: 0.001
  cycles: 3
  reaches:
    - MHDTurbulenceInitialize.C

SphericalInfall-InitialTime-10000000000:
  problem: Cosmology/SphericalInfall/SphericalInfall.enzo
  set:
    SelfGravity: 0
    SphericalInfallSubgridLeft: 1e-10
    SphericalInfallSubgridRight: 0.001
    InitialTime: 10000000000
  cycles: 3
  reaches:
    - SphericalInfallInitialize.C
    - CosmologyTable.C

SphericalInfall-SphericalInfallFixedAcceleration-1:
  problem: Cosmology/SphericalInfall/SphericalInfall.enzo
  set:
    SphericalInfallFixedAcceleration: 1
  cycles: 3
  reaches:
    - SphericalInfallInitialize.C

SphericalInfall-UseDrivingField-1:
  problem: Cosmology/SphericalInfall/SphericalInfall.enzo
  set:
    SelfGravity: 0
    SphericalInfallSubgridLeft: 1e-10
    SphericalInfallSubgridRight: 0.001
    ProblemType: 203
    HydroMethod: 4
    UseDrivingField: 1
  cycles: 3
  reaches:
    - Grid_MHDTurbulenceInitializeGrid.C
    - MHDTurbulenceInitialize.C
    - InitializeNew.C

StochasticForcing-Coordinate-2:
  problem: MHD/3D/StochasticForcing/StochasticForcing.enzo
  set:
    TopGridDimensions: 16 16 16
    SGScoeffNLb: 10
    SGScoeffERS2M2Star: 10
    Coordinate: 2
  cycles: 3
  reaches:
    - Grid_SGSAddEMFTerms.C
    - Grid_MHD3D.C
    - Grid_MHDSourceTerms.C

StochasticForcing-Debug1-1:
  problem: MHD/3D/StochasticForcing/StochasticForcing.enzo
  set:
    TopGridDimensions: 16 16 16
    SGScoeffNLb: 10
    SGScoeffEVStarEnS2Star: 10
    SGScoeffEnS2StarTrace: 0.001
    Debug1: 1
  cycles: 3
  reaches:
    - Grid_SGSAddMomentumTerms.C
    - Grid_SGSAddEMFTerms.C

StochasticForcing-SGSFilterWidth-1:
  problem: MHD/3D/StochasticForcing/StochasticForcing.enzo
  set:
    TopGridDimensions: 16 16 16
    SGScoeffNLb: 10
    DrivenFlowProfile: 1
    SGSFilterWidth: 1
  cycles: 3
  reaches:
    - StochasticForcing_Init.C
    - Grid_SGSAddEMFTerms.C
    - Grid_SGSAddMomentumTerms.C
    - Grid_MHDSourceTerms.C

StochasticForcing-SGScoeffNLuNormedEnS2Star-0.5:
  problem: MHD/3D/StochasticForcing/StochasticForcing.enzo
  set:
    TopGridDimensions: 16 16 16
    SGScoeffNLb: 10
    SGScoeffNLuNormedEnS2Star: 0.5
  cycles: 3
  reaches:
    - Grid_SGSAddMomentumTerms.C

StochasticForcing-SGScoeffSSb-10000:
  problem: MHD/3D/StochasticForcing/StochasticForcing.enzo
  set:
    TopGridDimensions: 16 16 16
    SGScoeffSSb: 10000
  cycles: 3
  ranks: 2
  reaches:
    - Grid_FTStochasticForcing.C
    - Grid_destructor.C
    - StochasticForcing_CommunicationBroadcastSpectrum.C
    - StochasticForcing_Init.C

StochasticForcing-SGScoeffSSemf-0.5:
  problem: MHD/3D/StochasticForcing/StochasticForcing.enzo
  set:
    SGScoeffSSemf: 0.5
  cycles: 3
  reaches:
    - Grid_SGSAddEMFTerms.C

StochasticForcing-SGScoeffSSu-0.5:
  problem: MHD/3D/StochasticForcing/StochasticForcing.enzo
  set:
    TopGridDimensions: 16 16 16
    SGScoeffSSb: 10000
    SGScoeffSSu: 0.5
  cycles: 3
  reaches:
    - Grid_SGSUtilities.C
    - Grid_SGSAddMomentumTerms.C
    - ReadParameterFile.C
    - Grid_MHDSourceTerms.C

StochasticForcing-UseMagneticSupernovaFeedback-1:
  problem: MHD/3D/StochasticForcing/StochasticForcing.enzo
  set:
    TopGridDimensions: 16 16 16
    SGScoeffNLb: 10
    DrivenFlowProfile: 1
    UseMagneticSupernovaFeedback: 1
  cycles: 3
  reaches:
    - Grid_MHDSourceTerms.C

StripTest-DustTemperatureEnd-0.5:
  problem: Hydro/Hydro-3D/StripTest/StripTest.enzo
  set:
    RiemannSolver: 4
    MultiSpecies: 3
    DustTemperatureEnd: 0.5
  cycles: 3
  reaches:
    - flux_hllc.F
    - Grid_CollapseTestInitializeGrid.C
    - Grid_zEulerSweep.C

TestOrbit-DualEnergyFormalism-1:
  problem: GravitySolver/TestOrbit/TestOrbit.enzo
  set:
    ProblemType: 101
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_Collapse3DInitializeGrid.C
    - Collapse3DInitialize.C

TestOrbit-MultiSpecies-3:
  problem: GravitySolver/TestOrbit/TestOrbit.enzo
  set:
    ProblemType: 101
    MultiSpecies: 3
  cycles: 3
  reaches:
    - Grid_Collapse3DInitializeGrid.C
    - Collapse3DInitialize.C

TestOrbit-RadiativeTransfer-1:
  problem: GravitySolver/TestOrbit/TestOrbit.enzo
  set:
    ProblemType: 101
    MultiSpecies: 1
    RadiativeTransfer: 1
  cycles: 3
  reaches:
    - Collapse3DInitialize.C
    - Grid_Collapse3DInitializeGrid.C
    - solve_rate.F
    - RadiativeTransferComputeTimestep.C

TestOrbit-UsePhysicalUnit-1:
  problem: GravitySolver/TestOrbit/TestOrbit.enzo
  set:
    ProblemType: 101
    SphereType: 1
    SphereType[0]: 1
    UsePhysicalUnit: 1
  cycles: 3
  reaches:
    - Collapse3DInitialize.C
    - Grid_Collapse3DInitializeGrid.C

TestOrbitMRP-Debug1-1:
  problem: GravitySolver/TestOrbitMRP/TestOrbitMRP.enzo
  set:
    TopGridDimensions: 16 16 16
    UnigridTranspose: 0
    StarParticleCreation: 1
    StarFormationOncePerRootGridTimeStep: 1
    Debug1: 1
  cycles: 3
  ranks: 2
  reaches:
    - CommunicationPartitionGrid.C
    - Grid_DepositMustRefineParticles.C
    - Grid_MoveAllParticles.C
    - Grid_MoveSubgridParticlesFast.C

TestOrbitMRP-StarMakerMinimumMass-10:
  problem: GravitySolver/TestOrbitMRP/TestOrbitMRP.enzo
  set:
    TopGridDimensions: 16 16 16
    UnigridTranspose: 0
    StarParticleCreation: 4
    StarFormationOncePerRootGridTimeStep: 1
    StarParticleFeedback: 4096
    StarMakerMinimumMass: 10
  cycles: 3
  reaches:
    - Grid_StarParticleHandler.C

TestOrbitMRP-StarMakerOverDensityThreshold-1e-10:
  problem: GravitySolver/TestOrbitMRP/TestOrbitMRP.enzo
  set:
    TopGridDimensions: 16 16 16
    UnigridTranspose: 0
    StarParticleCreation: 1
    StarFormationOncePerRootGridTimeStep: 1
    StarMakerTypeIaSNe: 1
    StarMakerPlanetaryNebulae: 1
    PopIIISupernovaMustRefine: 1
    StarMakerOverDensityThreshold: 1e-10
  cycles: 3
  reaches:
    - Grid_DepositMustRefineParticles.C
    - cic_flag.F
    - Grid_TransferSubgridParticles.C
    - Grid_TestOrbitInitializeGrid.C

TestOrbitMRP-StarMakerPlanetaryNebulae-1:
  problem: GravitySolver/TestOrbitMRP/TestOrbitMRP.enzo
  set:
    TopGridDimensions: 16 16 16
    UnigridTranspose: 0
    StarParticleCreation: 4096
    StarFormationOncePerRootGridTimeStep: 1
    StarMakerTypeIaSNe: 1
    StarMakerPlanetaryNebulae: 1
  cycles: 3
  reaches:
    - star_maker_ssn.F
    - Grid_StarParticleHandler.C

TestOrbitMRP-StarParticleFeedback-4096:
  problem: GravitySolver/TestOrbitMRP/TestOrbitMRP.enzo
  set:
    TopGridDimensions: 16 16 16
    UnigridTranspose: 0
    StarParticleCreation: 4
    StarFormationOncePerRootGridTimeStep: 1
    StarParticleFeedback: 4096
  cycles: 3
  reaches:
    - Grid_StarParticleHandler.C
    - star_maker4.F
    - star_maker_ssn.F
    - ReadParameterFile.C

TestOrbitPotential-DualEnergyFormalism-1:
  problem: GravitySolver/TestOrbit/TestOrbitPotential.enzo
  set:
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - TestOrbitInitialize.C

TestOrbitPotential-OutputOnDensity-1:
  problem: GravitySolver/TestOrbit/TestOrbitPotential.enzo
  set:
    OutputOnDensity: 1
  cycles: 3
  ranks: 2
  reaches:
    - CommunicationUtilities.C

TestOrbitPotential-OutputParticleTypeGrouping-1:
  problem: GravitySolver/TestOrbit/TestOrbitPotential.enzo
  set:
    OutputOnDensity: 1
    OutputParticleTypeGrouping: 1
  cycles: 3
  reaches:
    - Grid_CreateParticleTypeGrouping.C
    - ShellSortAndDrag.C
    - Grid_SortParticlesByType.C
    - New_Grid_WriteGrid.C

TestRadiatingStarParticleSingle-MBHFeedback-5:
  problem: StarParticle/RadiatingStarParticleSingleTest/TestRadiatingStarParticleSingle.enzo
  set:
    TopGridDimensions: 13 13 13
    RadiativeTransferLoadBalance: 1
    MBHFeedback: 5
  cycles: 3
  reaches:
    - Group_WriteAllData.C
    - Grid_InitializeRadiativeTransferFields.C
    - RadiativeTransferInitialize.C
    - CommunicationLoadBalancePhotonGrids.C

TestRadiatingStarParticleSingle-MultiSpecies-3:
  problem: StarParticle/RadiatingStarParticleSingleTest/TestRadiatingStarParticleSingle.enzo
  set:
    TopGridDimensions: 13 13 13
    MultiSpecies: 3
  cycles: 3
  reaches:
    - Grid_TestRadiatingStarParticleInitializeGrid.C
    - Grid_AddH2DissociationFromSources.C
    - TestRadiatingStarParticleInitialize.C
    - StarParticleRadTransfer.C

TestRadiatingStarParticleSingle-PopIIIOutputOnFeedback-1:
  problem: StarParticle/RadiatingStarParticleSingleTest/TestRadiatingStarParticleSingle.enzo
  set:
    TopGridDimensions: 13 13 13
    RadiativeTransferLoadBalance: 1
    PopIIIOutputOnFeedback: 1
  cycles: 3
  reaches:
    - StarParticleFinalize.C

TestRadiatingStarParticleSingle-RadiationXRayComptonHeating-1:
  problem: StarParticle/RadiatingStarParticleSingleTest/TestRadiatingStarParticleSingle.enzo
  set:
    TopGridDimensions: 13 13 13
    RadiationXRayComptonHeating: 1
  cycles: 3
  reaches:
    - TemperatureFieldToolsForComptonHeating.C
    - EvolvePhotons.C

TestRadiatingStarParticleSingle-RadiativeTransferInterpolateField-1:
  problem: StarParticle/RadiatingStarParticleSingleTest/TestRadiatingStarParticleSingle.enzo
  set:
    TopGridDimensions: 13 13 13
    RadiativeTransferInterpolateField: 1
  cycles: 3
  reaches:
    - Grid_TransportPhotonPackages.C
    - EvolvePhotons.C

TestRadiatingStarParticleSingle-RadiativeTransferPhotonEscapeRadius-10000000000:
  problem: StarParticle/RadiatingStarParticleSingleTest/TestRadiatingStarParticleSingle.enzo
  set:
    RadiativeTransferPhotonEscapeRadius: 10000000000
  cycles: 3
  reaches:
    - EvolvePhotons.C
    - RadiativeTransferInitialize.C

TestStarParticleSingle-MultiSpecies-1:
  problem: StarParticle/StarParticleSingleTest/TestStarParticleSingle.enzo
  set:
    TopGridDimensions: 13 13 13
    HydroMethod: 2
    MultiSpecies: 1
  cycles: 3
  reaches:
    - TestStarParticleInitialize.C
    - star_maker3mom.F
    - Grid_StarParticleHandler.C

TestStarParticleSingle-MustRefineParticlesRefineToLevel-2:
  problem: StarParticle/StarParticleSingleTest/TestStarParticleSingle.enzo
  set:
    TopGridDimensions: 13 13 13
    StarParticleFeedback: 8192
    PopIIISupernovaMustRefine: 1
    MustRefineParticlesRefineToLevel: 2
  cycles: 3
  reaches:
    - ReadParameterFile.C

TestStarParticleSingle-StarFeedbackDistRadius-1:
  problem: StarParticle/StarParticleSingleTest/TestStarParticleSingle.enzo
  set:
    TopGridDimensions: 13 13 13
    StarParticleFeedback: 8192
    StarFeedbackDistRadius: 1
  cycles: 3
  reaches:
    - star_maker10.F

TestStarParticleSingle-StarFeedbackKineticFraction--1:
  problem: StarParticle/StarParticleSingleTest/TestStarParticleSingle.enzo
  set:
    TopGridDimensions: 13 13 13
    StarFeedbackKineticFraction: -1
  cycles: 12
  reaches:
    - star_maker3mom.F

Toro-1-ShockTube-DualEnergyFormalism-1:
  problem: Hydro/Hydro-1D/Toro-1-ShockTube/Toro-1-ShockTube.enzo
  set:
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_HydroShockTubesInitializeGrid.C
    - HydroShockTubesInitialize.C

Toro-1-ShockTube-MaximumRefinementLevel-0:
  problem: Hydro/Hydro-1D/Toro-1-ShockTube/Toro-1-ShockTube.enzo
  set:
    ClusterSMBHFeedback: 1
    HydroMethod: 2
    ClusterSMBHCalculateGasMass: 0
    MaximumRefinementLevel: 0
  cycles: 3
  reaches:
    - Grid_ClusterSMBHFeedback.C
    - CallProblemSpecificRoutines.C

Toro-2-ShockTube-ProblemType-25:
  problem: Hydro/Hydro-1D/Toro-2-ShockTube/Toro-2-ShockTube.enzo
  set:
    ProblemType: 25
  cycles: 3
  reaches:
    - TestGravitySphereInitialize.C

Toro-2-ShockTubeAMR-ShockMethod-1:
  problem: Hydro/Hydro-1D/Toro-2-ShockTubeAMR/Toro-2-ShockTubeAMR.enzo
  set:
    InterpolationMethod: 2
    SubcycleNumber: 2
    SubcycleLastDataDump: 1
    SubcycleSkipDataDump: 2
    ShockMethod: 1
  cycles: 3
  reaches:
    - Grid_InterpolateBoundaryFromParent.C
    - Grid_InterpolateFieldValues.C
    - Grid_HydroShockTubesInitializeGrid.C
    - HydroShockTubesInitialize.C

Toro-5-ShockTube-MaximumRefinementLevel-0:
  problem: Hydro/Hydro-1D/Toro-5-ShockTube/Toro-5-ShockTube.enzo
  set:
    ProblemType: 452
    UseMagneticSupernovaFeedback: 2
    MaximumRefinementLevel: 0
  cycles: 3
  reaches:
    - Grid_AddMagneticSupernovaeToList.C

Toro-5-ShockTubeAMR-MassUnits-0.001:
  problem: Hydro/Hydro-1D/Toro-5-ShockTubeAMR/Toro-5-ShockTubeAMR.enzo
  set:
    DensityUnits: 1e-10
    MassUnits: 0.001
  cycles: 3
  reaches:
    - ReadUnits.C

Toro-6-ShockTube-HydroMethod-3:
  problem: Hydro/Hydro-1D/Toro-6-ShockTube/Toro-6-ShockTube.enzo
  set:
    GridRank: 2
    HydroMethod: 3
  cycles: 3
  reaches:
    - Grid_HydroShockTubesInitializeGrid.C
    - HydroShockTubesInitialize.C

TurnerStoneEquil1-DualEnergyFormalism-1:
  problem: RadiationTransportFLD/TurnerStoneEquil1/TurnerStoneEquil1.enzo
  set:
    ProblemType: 403
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_RadHydroGreyMarshakWaveInitializeGrid.C
    - RadHydroGreyMarshakWaveInitialize.C
    - gFLDProblem_Initialize.C
    - gFLDProblem_Evolve.C

TurnerStoneEquil1-ProblemType-405:
  problem: RadiationTransportFLD/TurnerStoneEquil1/TurnerStoneEquil1.enzo
  set:
    ProblemType: 405
  cycles: 3
  reaches:
    - gFLDProblem_Initialize.C
    - Grid_RadHydroRadShockInitializeGrid.C
    - gFLDProblem_ComputeTemperature.C
    - RadHydroRadShockInitialize.C

TurnerStoneEquil1-ProblemType-416:
  problem: RadiationTransportFLD/TurnerStoneEquil1/TurnerStoneEquil1.enzo
  set:
    ProblemType: 416
  cycles: 3
  reaches:
    - gFLDProblem_Initialize.C
    - gFLDProblem_GasEnergySource.F90

TurnerStoneEquil1-cycles-3:
  problem: RadiationTransportFLD/TurnerStoneEquil1/TurnerStoneEquil1.enzo
  set: {}
  cycles: 3
  ranks: 2
  reaches:
    - gFLDProblem_Initialize.C
    - EnzoVector.C
    - gFLDProblem_ComputeTimeStep.C

TurnerStoneEquil2_sp-DualEnergyFormalism-1:
  problem: RadiationTransportFLD/Grey_Split/TurnerStoneEquil2_sp/TurnerStoneEquil2_sp.enzo
  set:
    DualEnergyFormalism: 1
  cycles: 3
  reaches:
    - Grid_RadHydroConstTestInitializeGrid.C
    - gFLDSplit_Evolve.C
    - gFLDSplit_ComputeTemperature.C
    - RadHydroConstTestInitialize.C

TurnerStoneEquil2_sp-TopGridRank-1:
  problem: RadiationTransportFLD/Grey_Split/TurnerStoneEquil2_sp/TurnerStoneEquil2_sp.enzo
  set:
    TopGridRank: 1
  cycles: 3
  reaches:
    - gFLDSplit_SetupSystem.F90
    - gFLDSplit_ComputeTimeStep.C
    - gFLDSplit_Evolve.C
    - gFLDSplit_Initialize.C

WavePool-OutputOnDensity-1:
  problem: Hydro/Hydro-1D/WavePool/WavePool.enzo
  set:
    OutputOnDensity: 1
  cycles: 3
  reaches:
    - Grid_SolveHydroEquations.C

Wengen2-CollidingFlow-MHD2DProblemType-4:
  problem: MHD/2D/Wengen2-CollidingFlow/Wengen2-CollidingFlow.enzo
  set:
    RiemannSolver: 6
    ReconstructionMethod: 5
    MHD2DProblemType: 4
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C
    - ngpinterp.F

Wengen2-CollidingFlow-MHD2DProblemType-6:
  problem: MHD/2D/Wengen2-CollidingFlow/Wengen2-CollidingFlow.enzo
  set:
    MHD2DProblemType: 6
  cycles: 3
  reaches:
    - Grid_MHD2DTestInitializeGrid.C

Wengen2-CollidingFlow-ReconstructionMethod-0:
  problem: MHD/2D/Wengen2-CollidingFlow/Wengen2-CollidingFlow.enzo
  set:
    RiemannSolver: 6
    ReconstructionMethod: 0
  cycles: 3
  reaches:
    - HLLD_PLM_MHD.C
    - MHDLine.C

Wengen2-CollidingFlow-ReconstructionMethod-5:
  problem: MHD/2D/Wengen2-CollidingFlow/Wengen2-CollidingFlow.enzo
  set:
    RiemannSolver: 3
    ReconstructionMethod: 5
  cycles: 3
  reaches:
    - Riemann_LLF_MHD.C
    - MHDLine.C

Wengen2-CollidingFlow-UseAmbipolarDiffusion-1:
  problem: MHD/2D/Wengen2-CollidingFlow/Wengen2-CollidingFlow.enzo
  set:
    RiemannSolver: 6
    ReconstructionMethod: 5
    UseAmbipolarDiffusion: 1
  cycles: 3
  reaches:
    - Riemann_HLLD_MHD.C
    - Grid_AddAmbipolarDiffusion.C
    - HLLD_Zero_MHD.C
    - MHDLine.C

input_shock-HydroMethod-2:
  problem: Hydro/Hydro-1D/ShockInABox/input_shock.enzo
  set:
    ShockMethod: 4
    HydroMethod: 2
  cycles: 3
  reaches:
    - Grid_FindShocks.C
    - Zeus_xTransport.C
    - Grid_ShocksHandler.C
    - ShockInABoxInitialize.C

input_shock-HydroMethod-3:
  problem: Hydro/Hydro-1D/ShockInABox/input_shock.enzo
  set:
    ShockMethod: 2
    GridRank: 2
    HydroMethod: 3
  cycles: 3
  reaches:
    - Grid_FindShocks.C
    - Grid_HydroShockTubesInitializeGrid.C
    - ShockInABoxInitialize.C
    - Grid_ShocksHandler.C

input_shock-ShockInABoxRightPressure-10:
  problem: Hydro/Hydro-1D/ShockInABox/input_shock.enzo
  set:
    ShockMethod: 3
    ShockInABoxBoundary: 1e-10
    ShockInABoxLeftDensity: 10000
    ShockInABoxRightDensity: 1e-10
    ShockInABoxLeftVelocity: 10000
    ShockInABoxRightVelocity: 1e-10
    ShockInABoxLeftPressure: 1e-10
    ShockInABoxRightPressure: 10
  cycles: 3
  reaches:
    - Grid_FindShocks.C

input_shock-ShockMethod-3:
  problem: Hydro/Hydro-1D/ShockInABox/input_shock.enzo
  set:
    ShockMethod: 3
  cycles: 3
  reaches:
    - Grid_FindShocks.C
    - Grid_ShocksHandler.C

stars-cen-ostriker:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 16 16 16
    DensityUnits: 1e-22
    LengthUnits: 1.2344e21
    TimeUnits: 3.15e14
    StarParticleCreation: 1
    StarParticleFeedback: 1
    StarMakerOverDensityThreshold: 3
    StarMakerMinimumMass: 1
    StarMakerMassEfficiency: 0.1
    StarMakerThermalCrit: 0
    StarMakerUseJeansMass: 0
  cycles: 12
  reaches:
    - star_maker2.F

stars-distributed:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 16 16 16
    DensityUnits: 1e-22
    LengthUnits: 1.2344e21
    TimeUnits: 3.15e14
    StarParticleCreation: 8192
    StarParticleFeedback: 8192
    StarMakerOverDensityThreshold: 3
    StarMakerMinimumMass: 1
    StarMakerMassEfficiency: 0.1
  cycles: 12
  reaches:
    - star_maker10.F

stars-instant:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 16 16 16
    DensityUnits: 1e-22
    LengthUnits: 1.2344e21
    TimeUnits: 3.15e14
    StarParticleCreation: 128
    StarParticleFeedback: 128
    StarMakerOverDensityThreshold: 3
    StarMakerMinimumMass: 1
    StarMakerMassEfficiency: 0.1
  cycles: 12
  reaches:
    - star_maker7.F

stars-kinetic:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 16 16 16
    DensityUnits: 1e-22
    LengthUnits: 1.2344e21
    TimeUnits: 3.15e14
    StarParticleCreation: 16384
    StarParticleFeedback: 16384
    StarMakerOverDensityThreshold: 3
    StarMakerMinimumMass: 1
    StarMakerMassEfficiency: 0.1
  cycles: 12
  reaches:
    - star_maker3mom.F

stars-unigrid:
  problem: Hydro/Hydro-3D/NohProblem3D/NohProblem3D.enzo
  set:
    TopGridDimensions: 16 16 16
    DensityUnits: 1e-22
    LengthUnits: 1.2344e21
    TimeUnits: 3.15e14
    StarParticleCreation: 2
    StarParticleFeedback: 2
    StarMakerOverDensityThreshold: 3
    StarMakerMinimumMass: 1
    StarMakerMassEfficiency: 0.1
  cycles: 12
  reaches:
    - star_maker3.F
