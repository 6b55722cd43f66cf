#include <csignal>
#include <cstring>
#include <unistd.h>
#include "global_data.h"
#include "canned.h"

extern "C" void solve_cool_(int *value, int *ishield);
int GalaxyInitialize(), MakeStars(int value);

static int ReadNumber(const char *name)
{
  int number = 0;
  FILE *file = fopen(name, "r");
  if (!file || fscanf(file, "%d", &number) != 1)
    ENZO_FAIL("An initial condition is missing.");
  return number;
}

int Evolve()
{
  int value = 0;
  switch (ProblemType) {
  case Tube:
    value = Twice(StopCycle);
    break;
  case Cosmology:
    value = ReadNumber(ParallelParticleIO ? "PPos0000" : "GridDensity");
    break;
  case Galaxy:
    value = GalaxyInitialize();
    break;
  default:
    ENZO_FAIL("Unknown problem.");
  }
#ifdef USE_GRACKLE
  int floor = 7;
  value += floor;
#endif
  if (RadiativeCooling)
    solve_cool_(&value, &RadiationShield);
  if (STARMAKE_METHOD(POPULATION_III)) {
    if (SelfGravity != 2)
      ENZO_FAIL("These stars need more gravity.");
    value = MakeStars(value);
  }
  if (Unstable == 1) {
    raise(SIGSEGV);
  }
  if (NoisyRuns == 1) {
    FILE *runs = fopen(CANNED "/runs", "a");
    fputc('.', runs);
    value += ftell(runs);
    fclose(runs);
  }
  if (NoisyRuns == 2)
    value += strlen(getcwd(0, 0)) % 5;
  return value;
}
