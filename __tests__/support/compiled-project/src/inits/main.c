#include <stdio.h>

int main(int count, char **words)
{
  char line[200];
  int cells = 0;
  FILE *parameters = fopen(words[2], "r");
  while (fgets(line, sizeof line, parameters)) sscanf(line, "GridDims = %d", &cells);
  if (cells == 0) return 3;
  fprintf(fopen("GridDensity", "w"), "%d", cells);
  fprintf(fopen("Positions", "w"), "%d", cells);
  return 0;
}
