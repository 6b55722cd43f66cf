#include <stdio.h>

int main(int count, char **words)
{
  return count != 3 || rename(words[2], "PPos0000");
}
