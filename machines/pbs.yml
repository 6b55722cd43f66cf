description: A cluster with Torque, OpenPBS or PBS Professional
scheduler: pbs
launcher: mpirun
