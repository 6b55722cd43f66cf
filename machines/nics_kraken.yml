description: Kraken, the Cray XT5 at NICS
scheduler: pbs
launcher: aprun
cores: 12
resources: size=${N_CORES}
make:
  machine: nics-kraken
