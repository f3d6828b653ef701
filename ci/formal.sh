#!/usr/bin/env bash
# Builds the proofs in Coq, checks them again with coqchk, and sees them fail on false certificates.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$(mktemp -d)
trap 'jobs -p | xargs -r kill; rm -rf "$work"' EXIT
step() { printf -- '-- %s (at %d s)\n' "$1" "$SECONDS"; }

step "no source assumes anything, or switches a check off"
forbidden='\b(Axioms?|Parameters?|Conjectures?|Admitted|Admit|admit|give_up|Primitive|bypass_check)\b|Unset .*Checking'
if grep -rnE --include='*.v' "$forbidden" formal; then exit 1; fi

step "the build"
go build -o "$work/check" ./cmd/check
make -C formal CHECK="$work/check"

# coqchk reads every compiled file, with those of the standard library that they need. It runs beside the steps
# below. It uses the bytecode machine, as coqc does; without it the computations would take hours.
mapfile -t modules < <(cd formal && find . -name '*.v' | sed 's|^\.|CMSquares|; s|\.v$||; s|/|.|g')
coqchk -silent -o -bytecode-compiler yes -Q formal CMSquares "${modules[@]}" >"$work/coqchk" 2>&1 &
coqchk=$!

cp -a formal "$work/formal"
build() { make -C "$work/formal" CHECK="$work/check" "$@" >"$work/log" 2>&1; }
fails() { # CAUSE ARGUMENT...: make must fail, with words that match CAUSE. Coq breaks its lines anywhere.
  if build "${@:2}" || ! tr -s ' \n' ' ' <"$work/log" | grep -qE -- "$1"; then
    echo "want a failure with '$1', got:" && cat "$work/log" && exit 1
  fi
}

step "an admitted theorem fails the build"
sed -i '0,/^Qed\./s//Admitted./' "$work/formal/Theorems.v"
fails "rests on an axiom or an admitted proof" CERTS="$PWD/certs"

# Edits of a certificate, as filters. A class runs from its id to the next.
class() { awk -v id="$1" '/^  - id: / { inside = $3 == id } inside'; }
without_class() { awk -v id="$1" '/^  - id: / { inside = $3 == id } !inside'; }
with_twin() { # FILE ID NEW: the file, and then its class ID again as class NEW
  cat "$1" && class "$2" <"$1" | sed "s/- id: $2\$/- id: $3/; s/to: $2,/to: $3,/"
}

# One certificate alone is enough for the file that tests each of them, and takes a second.
mkdir "$work/certs"
paper=certs/disc-0163.yaml
judge=(CERTS="$work/certs" Forms/RunCertificates.vo)
false_paper() { # FAULT, and the certificate on standard input
  cat >"$work/certs/disc.yaml"
  fails "RunCertificates\.v.*false certificates: \[\(-[0-9]+, $1\)\]" "${judge[@]}"
}

step "one true certificate passes, but does not prove the totals"
cp "$paper" "$work/certs/disc.yaml"
build "${judge[@]}" || { cat "$work/log" && exit 1; }
fails "RunTotals\.v.*not those of Table 1" CERTS="$work/certs" Forms/RunTotals.vo

step "a dropped class, a duplicate, a false P, and other faults of the paper's certificates"
without_class 8 <"$paper" | false_paper Missing_class
with_twin "$paper" 8 9 | false_paper Duplicate_class
# The same class again as another matrix, and a P of the right effect whose entries are not in the ideal.
with_twin "$paper" 8 9 | sed '/- id: 9$/,$s/form: .*/form: [[24, 3-2*w], [1+2*w, 7]]/' | false_paper Duplicate_class
sed 's/to: 2, P: \[\[w, -2\], \[2, w\]\]/to: 1, P: [[1, 1], [1, -1]]/' certs/disc-0015.yaml | false_paper False_conjugate
sed 's/P: \[\[w, -2\]/P: [[w, 2]/' certs/disc-0015.yaml | false_paper False_conjugate
sed '/- \[\[0, 1\], \[1, 0\]\]/d' "$paper" | false_paper Wrong_automorphisms
sed '/- \[\[0, 1\], \[1, 0\]\]/p' "$paper" | false_paper Wrong_automorphisms
sed 's/decomposable: true/decomposable: false/' "$paper" | false_paper Wrong_decomposable
sed '/{id: 2,/d; /{ideal: 2,/d' certs/disc-0015.yaml | false_paper Wrong_ideals
sed 's/- id: 8$/- id: 7/' "$paper" | false_paper Wrong_ids
sed 's/\[3-2\*w, 24\]\]$/[3-2*w, 25]]/' "$paper" | false_paper Not_a_form
sed 's/discriminant: -163/discriminant: -23/' "$paper" | false_paper Not_in_table_1

step "coqchk"
wait "$coqchk" || { cat "$work/coqchk" && exit 1; }
cat "$work/coqchk"
# Axioms, and the three kinds of check that a file can switch off.
[[ $(grep -c ': <none>$' "$work/coqchk") == 4 ]]
