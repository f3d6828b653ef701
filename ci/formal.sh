#!/usr/bin/env bash
# Builds the proofs in Coq, checks them again with coqchk, and sees them fail on false certificates.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
step() { printf -- '-- %s (at %d s)\n' "$1" "$SECONDS"; }

step "no source assumes anything, or switches a check off"
forbidden='\b(Axioms?|Parameters?|Conjectures?|Admitted|Admit|admit|give_up|Primitive|bypass_check)\b|Unset .*Checking'
if grep -rnE --include='*.v' "$forbidden" formal; then exit 1; fi

step "the build"
go build -o "$work/check" ./cmd/check
make -C formal CHECK="$work/check"

# coqchk reads the modules with all that they need, the standard library too. It uses the bytecode machine, as
# coqc does. Its summary has four lists: axioms, and the three kinds of check that a file can switch off.
rechecked() { # FOLDER MODULE...
  coqchk -silent -o -bytecode-compiler yes -Q "$1" CMSquares "${@:2}" >"$work/coqchk" 2>&1 &&
    [[ $(grep -c ': <none>$' "$work/coqchk") == 4 ]]
}

step "coqchk, on every file"
mapfile -t modules < <(cd formal && find . -name '*.v' | sed 's|^\.|CMSquares|; s|\.v$||; s|/|.|g')
rechecked formal "${modules[@]}" || { cat "$work/coqchk" && exit 1; }
cat "$work/coqchk"

step "coqchk refuses an assumption that no theorem uses"
mkdir "$work/stray"
echo 'Hypothesis absurd : False.' >"$work/stray/Stray.v"
coqc -w -all -Q "$work/stray" CMSquares "$work/stray/Stray.v"
if rechecked "$work/stray" CMSquares.Stray; then echo "coqchk saw no axiom" && exit 1; fi
grep -F CMSquares.Stray.absurd "$work/coqchk"

cp -a formal "$work/formal"
build() { make -C "$work/formal" CHECK="$work/check" "$@" >"$work/log" 2>&1; }
fails() { # CAUSE ARGUMENT...: make must fail, with words that match CAUSE. Coq breaks its lines anywhere.
  if build "${@:2}" || ! tr -s ' \n' ' ' <"$work/log" | grep -qE -- "$1"; then
    echo "want a failure with '$1', got:" && cat "$work/log" && exit 1
  fi
}

step "an admitted theorem fails the build, and so does an axiom"
assumed() { # The edit of Theorems.v, for sed
  sed "$1" formal/Theorems.v >"$work/formal/Theorems.v"
  fails "rests on an axiom or an admitted proof" CERTS="$PWD/certs"
  cp formal/Theorems.v "$work/formal"
}
assumed '0,/^Qed\./s//Admitted./'
assumed 's/^Theorem the_210/Axiom absurd : False. &/; s/exact Classification.surfaces_classified/destruct absurd/'

# Edits of a certificate, as filters. A class runs from its id to the next.
class() { awk -v id="$1" '/^  - id: / { inside = $3 == id } inside'; }
without_class() { awk -v id="$1" '/^  - id: / { inside = $3 == id } !inside'; }
with_twin() { # FILE ID NEW: the file, and then its class ID again as class NEW
  cat "$1" && class "$2" <"$1" | sed "s/- id: $2\$/- id: $3/; s/to: $2,/to: $3,/"
}

step "a dropped curve fails the build"
cp -r certs "$work/all"
bolza=certs/surfaces/disc-0008.yaml
without_class 2 <"$bolza" >"$work/all/surfaces/disc-0008.yaml"
fails "false certificates: \[\(-8, Missing_curve\)\]" CERTS="$work/all" JOBS=1

# One certificate alone is enough for the files that test each of them, and takes a second.
mkdir -p "$work/certs/surfaces"
judge_curves=(CERTS="$work/certs" Surfaces/RunEntries.vo)
false_curves() { # FAULT, and the certificate on standard input
  cat >"$work/certs/surfaces/disc.yaml"
  fails "RunEntries\.v.*false certificates: \[\(-[0-9]+, $1\)\]" "${judge_curves[@]}"
}
polarized() { sed "/- id: $1\$/,\$s/polarization: .*/polarization: $2/"; } # ID POLARIZATION, of the last class

step "one true certificate of surfaces passes"
cp "$bolza" "$work/certs/surfaces/disc.yaml"
build "${judge_curves[@]}" || { cat "$work/log" && exit 1; }

step "a curve twice, an isomorphic copy of it, and surfaces that do not count"
with_twin "$bolza" 2 3 | false_curves Duplicate_curve
with_twin "$bolza" 2 3 | polarized 3 '{a: 2, d: 6, b: [3, 1]}' | false_curves Duplicate_curve
# A polarization that is not principal, a product, and an indecomposable surface that an ideal moves.
polarized 2 '{a: 2, d: 3, b: [1, 1]}' <"$bolza" | false_curves Not_counted
polarized 2 '{a: 1, d: 4, b: [1, 1]}' <"$bolza" | false_curves Not_counted
sed 's/discriminant: -8/discriminant: -20/; s/T: .*/T: [2, 2, 3]/' "$bolza" |
  polarized 2 '{a: 2, d: 2, b: [0, 1]}' | false_curves Not_counted

paper=certs/disc-0163.yaml
judge=(CERTS="$work/certs" Forms/RunCertificates.vo)
false_paper() { # FAULT, and the certificate on standard input
  cat >"$work/certs/disc.yaml"
  fails "RunCertificates\.v.*false certificates: \[\(-[0-9]+, $1\)\]" "${judge[@]}"
}

step "one true certificate of the paper passes, but does not prove the totals"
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
