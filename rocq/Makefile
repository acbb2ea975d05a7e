# `make` builds every file. Its products stay beside the sources, and git ignores them.
SOURCES := $(sort $(wildcard *.v */*.v))

all: CoqMakefile
	$(MAKE) --no-print-directory -f CoqMakefile

clean: CoqMakefile
	$(MAKE) --no-print-directory -f CoqMakefile cleanall
	rm -f CoqMakefile CoqMakefile.conf

%.vo: CoqMakefile FORCE
	$(MAKE) --no-print-directory -f CoqMakefile $@

CoqMakefile: FORCE
	@coq_makefile -f _CoqProject $(SOURCES) -o $@

.PHONY: all clean FORCE
