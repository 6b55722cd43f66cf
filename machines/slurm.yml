description: A cluster with Slurm, and the mpirun of the MPI that Enzo was built with
scheduler: slurm
launcher: mpirun
