include ../enzo/Make.config.machine
ring.exe: main.c
	gcc -o $@ $<
