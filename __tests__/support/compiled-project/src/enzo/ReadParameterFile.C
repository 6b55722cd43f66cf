#include "global_data.h"

int ProblemType, StopCycle = 10, RadiativeCooling, RadiationShield, StarCreation, SelfGravity;
int Unstable, NoisyRuns, ParallelParticleIO;

void ReadParameterFile(FILE *file)
{
  char line[200];
  while (fgets(line, sizeof line, file)) {
    sscanf(line, "ProblemType = %d", &ProblemType);
    sscanf(line, "StopCycle = %d", &StopCycle);
    sscanf(line, "RadiativeCooling = %d", &RadiativeCooling);
    sscanf(line, "RadiationShield = %d", &RadiationShield);
    sscanf(line, "StarCreation = %d", &StarCreation);
    sscanf(line, "SelfGravity = %d", &SelfGravity);
    sscanf(line, "Unstable = %d", &Unstable);
    sscanf(line, "NoisyRuns = %d", &NoisyRuns);
    sscanf(line, "ParallelParticleIO = %d", &ParallelParticleIO);
  }
}
