# Proves the theorems of Theorems.v from the certificates.
#
#   make                   export, build, and print the theorems with their assumptions
#   make CERTS=DIR         the same from DIR and DIR/surfaces; a relative DIR starts at this folder
#   make Forms/Frames.vo   one file, and what it needs
#   make clean

CERTS ?= ../certs
CHECK ?= go run ../cmd/check
JOBS ?= 2

MAKEFLAGS += --no-print-directory --no-builtin-rules
FLAGS := $(shell cat _CoqProject)
COQC := coqc -q -noglob $(FLAGS)
DATA := Data/Paper.v Data/Curves.v
WRITTEN := $(filter-out $(DATA),$(wildcard *.v */*.v))
OBJECTS := $(patsubst %.v,%.vo,$(DATA) $(sort $(WRITTEN)))

# Each file that this run starts adds a line to .progress.
$(shell : >.progress)
PROGRESS = echo >>.progress; echo "[$$(grep -c "" .progress)/$(words $(OBJECTS))] $<"

.PHONY: all proofs coq clean always
.DELETE_ON_ERROR:

all: coq
	@$(MAKE) -j$(JOBS) proofs
	@echo; cat Theorems.out
	@test "$$(grep -c '^Closed under the global context$$' Theorems.out)" = 2 || \
	  { echo "A theorem rests on an axiom or an admitted proof." >&2; exit 1; }

proofs: $(OBJECTS)
	@:

coq:
	@command -v coqc >/dev/null || { echo "Coq is not installed. On Debian or Ubuntu: sudo apt-get install coq"; \
	  echo "Elsewhere, see https://coq.inria.fr/download. The proofs are tested with Coq 8.16."; exit 1; } >&2

%.vo: %.v
	@rm -f $@; $(PROGRESS)
	@$(COQC) $<

Theorems.vo: Theorems.v
	@rm -f $@; $(PROGRESS)
	@$(COQC) $< >Theorems.out

# The export runs every time, and replaces a file only if it differs. Coq does not rely on check's verdict:
# a certificate that check calls false is still exported, and goes on to be judged here.
Data/Paper.v: FROM = $(CERTS)
Data/Curves.v: FROM = $(CERTS)/surfaces
$(DATA): always
	@mkdir -p Data
	@$(CHECK) export --to coq "$(FROM)" >$@.new || test -s $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

# coqdep needs the data files to exist, but not their content.
.depends: $(WRITTEN) | coq
	@mkdir -p Data && touch -a $(DATA)
	@coqdep $(FLAGS) $(DATA) $(WRITTEN) >$@

clean:
	rm -rf Data .depends .progress Theorems.out *.vo *.vo[ks] */*.vo */*.vo[ks] .*.aux */.*.aux .*.cache

ifneq ($(MAKECMDGOALS),clean)
include .depends
endif
