#!/usr/bin/env bash
# Gives the checker named by $1 small files that ask for huge work, files past each
# limit, and large bad files. Each must be refused, with its cause, within 200 MB of data.
# A cap on processor time stops a runaway; the time that each took is printed, not judged.
set -euo pipefail
check=$1
good=$(dirname "$0")/../certs/disc-0040.yaml
surfaces=$(dirname "$0")/../certs/surfaces/disc-0040.yaml
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

refused() { # CAUSE [FILE], or the file on standard input
  local status=0 file=${2:-$work/case.yaml}
  (($# == 2)) || cat >"$file"
  local TIMEFORMAT="%R s: $1"
  time { (ulimit -t 10 -d "${cap:-200000}" && GOMAXPROCS=2 exec "$check" "$file") >"$work/out" 2>&1 || status=$?; }
  if ((status != 1 && status != 2)) || ! grep -q -- "$1" "$work/out"; then
    echo "want a refusal with '$1', got status $status:" && head -c 1000 "$work/out" && exit 1
  fi
}
repeat() { python3 -c "print('$1' * $2, end='')"; }

# A form far from reduced, on a basis made of Fibonacci numbers.
far=$(python3 -c '
a, b = 0, 1
for _ in range(115): a, b = b, a + b
c = a + b
print(f"[[{c*c + b*b}, {c*b + b*a}], [{c*b + b*a}, {b*b + a*a}]]")')
sed "s/form: \[\[7, .*/form: $far/" "$good" | refused "is not reduced"
# Many unreduced twins of a class that has 10^5 vectors shorter than any primitive one.
python3 -c '
print("format: 1\nkind: polarizations\ndiscriminant: -994840\nideals: []\nclasses:")
a, v, rest = 124357, 62178, "decomposable: true, automorphisms: [], conjugates: [], field_of_moduli: {degree: 1}"
for k in range(1, 1000):
    print(f"- {{id: {k}, form: [[{a}, {k*a}+{v}*w], [{k*a}-{v}*w, {k*k*a + 7732083013}]], {rest}}}")' | refused "is not reduced"
# A symplectic basis whose period matrix is within 10^-40 of the boundary.
sed 's/omega1: \[\[1, 1+w\], \[0, -3\]\]/omega1: [[1, 1+w], [100000000000000000000, -3]]/' "$good" | refused "not Siegel reduced"
sed 's/^discriminant: -40/discriminant: -4000000000000000003/' "$good" | refused "past the limit of 1000000"
sed 's/^discriminant: -23/discriminant: -999983/; /^  - id: 2/,$d' "$(dirname "$0")/../testdata/format1/disc-0023.yaml" | refused "a class is missing"
sed 's/^bound: .*/bound: 1000000000000/' "$(dirname "$0")/../certs/discriminants.yaml" | refused "past the limit"
sed "s/norm: 2/norm: $(repeat 7 100000)/" "$good" | refused "limit of 50 digits"
sed 's/\[\[3, 8\]\]/[[3, 2147483647]]/' "$good" | refused "does not divide"
repeat '[' 1000000 | refused "depth"
python3 -c 'print("a0: &a0 [1, 1]"); [print(f"a{i+1}: &a{i+1} [" + f"*a{i}, " * 9 + "1]") for i in range(12)]' | refused "aliases expand"
truncate -s 2G "$work/huge.yaml" && refused "larger than the limit" "$work/huge.yaml"
refused "longer than the limit" /dev/zero
mkfifo "$work/pipe.yaml" && refused "empty" "$work/pipe.yaml"

# The limits of a certificate of surfaces.
sed 's/^discriminant: -40/discriminant: -20003/' "$surfaces" | refused ":3: .*past the limit of 20000"
sed "s/T: \[1,/T: [$(repeat 7 19),/" "$surfaces" | refused "limit of 18 digits"
sed 's/ideal: complex/ideal: -2147483648/' "$surfaces" | refused "past the limit of 2147483647"

# Files that are false many times over: the first failures are listed, and the rest counted.
# The first uses 120 MB. The cap also counts what the runtime reserves and never touches.
python3 -c '
print("format: 1\nkind: polarizations\ndiscriminant: -40\nideals: [&a {id: 0, norm: 3, generators: [2, w]}" + ",*a" * 330_000 + "]\nclasses: []")' |
  cap=280000 refused "FAILED: 66000. failures, of which the first"
python3 -c 'print("format: 1\nkind: orders\norders:" + "\n  - {discriminant: -5, class_number: 1}" * 200_000)' | refused "of which the first"
python3 -c 'print("format: 1\nkind: orders\norders: # not canonical" + "\n  - {discriminant: -5, class_number: 1}" * 200_000)' | refused "of which the first"
python3 -c '
print("format: 1\nkind: surfaces\ndiscriminant: -40\nideals: []\nclasses:" + """
  - id: 0
    T: [1, 0, 1]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates: []
    field_of_moduli: {degree: 2}""" * 300_000)' | refused "FAILED: 600000 failures, of which the first"

# The limits of a certificate of maps, and short ones that ask for huge work.
maps=$(dirname "$0")/../internal/verify/maps/testdata/example.yaml
sed "s/number_field: \[/&$(repeat '0, ' 191)/" "$maps" | refused ":9: .*past the limit of 192"
sed "s/w: \[0,/w: [$(repeat 7 50001),/" "$maps" | refused "limit of 50000 digits"
sed 's/vector: \[1,/vector: [999999999999999999,/' "$maps" | refused "want 1 to 64"
sed 's/-16/-19631/; s/T: .*/T: [1, 1, 4908]/; s/{a: .*/{a: 1, d: 1, b: [0, 0]}/; /maps:/,$c\    maps: []' "$maps" | refused "ring class field"
sed -E "/(  w|curve|differential|ator):/s/([0-9])\]/\1$(repeat ', 0' 190)]/g; s/number_field: \[/&$(repeat '1, ' 190)/; s/-99/0/; s/-378/0/" "$maps" | refused "no place"
sed "s/f: \[-2,/f: [$(repeat 7 50000),/" "$maps" | refused "could not decide"
# Many short curves, each true but for its degrees, so that the search for a place is in vain.
python3 -c '
import sys
head, curve = open(sys.argv[1]).read().split("curves:\n")
print(head + "curves:\n" + curve * 200)' "${maps/example/infinity}" | refused "FAILED: 200 failures"
# Many false curves in the canonical layout, each with invariants of its own.
python3 -c '
print("format: 1\nkind: maps\ndiscriminant: -16\ncurves:")
for k in range(300_000): print(f"""\
  - T: [1, 0, 1]
    polarization: {{a: 1, d: 1, b: [0, 0]}}
    invariants: [{k}, 0, 0]
    model: {{field: 1, f: []}}
    number_field: []
    w: []
    elliptic_curve:
      - []
      - []
    maps: []""")' | refused "FAILED: 300000 failures, of which the first"

# Large bad files: a start, then 8 MB of one text, then an end.
large() { python3 -c 'import sys; a, b, c = sys.argv[1:]; print(a + b * (8_000_000 // len(b)) + c)' "$@"; }
for kind in polarizations surfaces; do
  top=$'format: 1\nkind: '$kind$'\ndiscriminant: -40\nideals: []\n'
  large "${top}classes: [" '0,' '0]' | refused ":5: classes: want a mapping"
  large "${top}classes:" $'\n  - 0' '' | refused ":6: classes: want a mapping"
  large "${top}classes: [{id: [" '0,' '0]}]' | refused ":5: one class"
done
large '[' '0,' '0]' | refused ":1: want a mapping"
large '{"format": 1, "kind": "orders", "orders": [' '{},' '{}]}' | refused ':1: orders: missing key'
large "${top}classes: {" 'a,' '}' | refused ":5: one class"
large "${top}classes: &all [" '[? a, ? a],' '0]' | refused ":5: classes: want a mapping"
large "${top}classes: " x '' | refused ":5: one class"
large "${top}classes: \"" $'a\n' '' | refused "one class"
large '' $'key: 1\n' '' | refused "one class or curve, or what stands outside the lists"
large '' $'# R&D!\n #\n' "$top" | refused 'missing key "classes"'
large "$(sed '/^    conjugates/,$d' "$good")" $'\n      - [[1, 0], [0, 1]]' '' | refused "one class"
