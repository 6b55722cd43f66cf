#include "global_data.h"

int MakeStars(int value)
{
  return value + 4;
}
