include Make.config.override
CXX = g++
FC = gfortran
CXXFLAGS = -O1
FFLAGS = -O1
DEFINES = $(if $(GRACKLE),-DUSE_GRACKLE)
OBJECTS = main.o ReadParameterFile.o Evolve.o Galaxy.o stars/MakeStars.o solve_cool.o

enzo.exe: $(OBJECTS)
	echo 'int version = 1;' > auto_show_version.C
	$(CXX) $(LDFLAGS) -o $@ $^ -lgfortran
%.o: %.C
	$(CXX) -c -o $@ $(DEFINES) $(CXXFLAGS) -I. $<
%.o: %.F
	$(FC) -c -o $@ $(DEFINES) $(FFLAGS) $<
show-flags:
	@echo 'CXX = $(CXX)'; echo 'FC = $(FC)'; echo 'DEFINES = $(DEFINES)'
show-config:
	@true
machine-here:
	@echo 'CONFIG_MACHINE = here' > Make.config.machine
grackle-yes:
	@echo 'GRACKLE = yes' > Make.config.override
