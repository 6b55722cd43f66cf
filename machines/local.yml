description: This computer, with mpirun
scheduler: local
launcher: mpirun
