include ../enzo/Make.config.machine
inits.exe: main.c
	gcc -o $@ $<
