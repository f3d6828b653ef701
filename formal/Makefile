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
DATA := Data/Paper.v Data/Curves.v
SOURCES := $(sort $(wildcard *.v */*.v) $(DATA))

.PHONY: all proofs coq clean always
.DELETE_ON_ERROR:

all: coq
	@$(MAKE) -j$(JOBS) proofs
	@cat Theorems.out

proofs: $(SOURCES:.v=.vo)

coq:
	@command -v coqc >/dev/null || { \
	  echo "Coq is not installed. On Debian or Ubuntu: sudo apt-get install coq"; exit 1; } >&2

%.vo: %.v
	@echo "coqc $<"
	@coqc -q -noglob $(FLAGS) $<

Data/Paper.v: FROM = $(CERTS)
Data/Curves.v: FROM = $(CERTS)/surfaces
$(DATA): always
	@mkdir -p Data
	@$(CHECK) export --to coq "$(FROM)" >$@.new || test -s $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

.depends: $(filter-out $(DATA),$(SOURCES)) | coq
	@mkdir -p Data && touch -a $(DATA)
	@coqdep $(FLAGS) $(SOURCES) >$@

clean:
	rm -rf Data .depends Theorems.out *.vo *.vo[ks] */*.vo */*.vo[ks] .*.aux */.*.aux .*.cache

ifneq ($(MAKECMDGOALS),clean)
include .depends
endif
