#include "global_data.h"

int GalaxyInitialize()
{
  int disk = Thrice(StopCycle);
  int halo = disk + 1;
  return disk + halo;
}
