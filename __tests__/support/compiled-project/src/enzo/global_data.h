#ifndef GLOBAL_DATA_H
#define GLOBAL_DATA_H
#include <cstdio>
#include <cstdlib>
#include <iostream>

#define ENZO_FAIL(words) { fprintf(stderr, "Caught fatal exception:\n\n '%s'\nat %s:%d\n", words, __FILE__, __LINE__); exit(1); }
#define STARMAKE_METHOD(A) (StarCreation >> (A) & 1)
#define POPULATION_III 3

const int Tube = 1, Cosmology = 30, Galaxy = 31;

extern int ProblemType, StopCycle, RadiativeCooling, RadiationShield, StarCreation, SelfGravity;
extern int Unstable, NoisyRuns, ParallelParticleIO;

inline int Twice(int value)
{
  return 2 * value;
}

inline int Thrice(int value)
{
  return 3 * value;
}
#endif
