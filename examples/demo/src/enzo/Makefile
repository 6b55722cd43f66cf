# Builds enzo.exe. Run ./configure at the top first, then `make machine-demo` here.

CONFIG_OPT = debug
CONFIG_USE_MPI = yes
CONFIG_HYPRE = no
CONFIG_GRACKLE = no

include Make.config.machine
include Make.config.override
-include Make.mach.$(CONFIG_MACHINE)
space := $(subst ,, )
-include $(subst $(space),\ ,$(HOME))/.enzo/Make.mach.$(CONFIG_MACHINE)

when = $(if $(filter yes,$(1)),$(2))

OPT_FLAGS_warn = -Wall -g
OPT_FLAGS_debug = -g
OPT_FLAGS_high = -O2
OPT_FLAGS_aggressive = -O3 -ffast-math

CXX = $(MACH_CXX)
LD = $(MACH_LD)
DEFINES = $(strip $(MACH_DEFINES) $(call when,$(CONFIG_USE_MPI),-DUSE_MPI) \
  $(call when,$(CONFIG_HYPRE),-DUSE_HYPRE) $(call when,$(CONFIG_GRACKLE),-DUSE_GRACKLE))
INCLUDES = $(strip $(MACH_INCLUDES) -I.)
CXXFLAGS = $(strip $(MACH_CXXFLAGS) $(OPT_FLAGS_$(CONFIG_OPT)))
LDFLAGS = $(MACH_LDFLAGS)
LIBS = $(MACH_LIBS)

OBJECTS = $(patsubst %.js,%.o,$(sort $(wildcard *.js)))

.SUFFIXES:
.PHONY: all enzo.exe clean

all: enzo.exe

# As in Enzo, every make links afresh, and a failed link does not fail make.
enzo.exe: $(OBJECTS)
	@rm -f $@
	@$(MAKE) -s --no-print-directory show-config show-flags show-version > auto_show.txt
	@echo 'Linking enzo executable.'
	@$(LD) $(LDFLAGS) -o $@ $(OBJECTS) $(LIBS) --embed=auto_show.txt > out.compile 2>&1 || true
	@if [ -e $@ ]; then echo 'Success!'; else echo 'Failed! See out.compile for error messages'; fi

# As in Enzo without makedepend, an object depends on neither headers nor settings.
%.o: %.js
	$(if $(MACH_TEXT),,$(error No machine is chosen. Run `make machine-demo`))
	@echo 'Compiling $<'
	@rm -f $@
	@$(CXX) -c -o $@ $(DEFINES) $(CXXFLAGS) $(INCLUDES) $<

clean:
	@rm -f *.o enzo.exe out.compile auto_show.txt
	@: > DEPEND

include DEPEND
include Make.config.targets
