description: This computer, without an MPI launcher
scheduler: local
launcher: none
