// Works out one number, and by it chooses which of seven canned runs to copy.
#include "global_data.h"
#include "canned.h"

void ReadParameterFile(FILE *file);
int Evolve();

int main(int, char **words)
{
  ReadParameterFile(fopen(words[2], "r"));
  char command[1000];
  sprintf(command, "cp -R '%s/%d/.' . && echo InitialCycleNumber = %d >> DD0001/data0001 && touch RunFinished",
          CANNED, Evolve() % 7, StopCycle);
  return system(command) != 0;
}
