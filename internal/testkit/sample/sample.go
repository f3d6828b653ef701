// Package sample has small files for the tests of readers. They are well formed
// and use every key and every spelling of the canonical layout, but they are not true.
package sample

import (
	"math/big"
	"reflect"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"cmsquares/internal/cert"
)

// Orders is a file of the kind orders.
const Orders = `format: 1
kind: orders
orders:
  - {discriminant: -3, class_number: 1}
  - {discriminant: -15, class_number: 2}
`

// Surfaces is a file of the kind surfaces.
const Surfaces = `format: 1
kind: surfaces
discriminant: -15
ideals:
  - {id: 1, norm: 2, r: -1}
classes:
  - id: 1
    T: [2, 1, 2]
    polarization: {a: 3, d: 2, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 2, 3, 4], [5, 6, 7, 8], [9, 10, 11, 12], [13, 14, 15, "-999999999999999999"]]}
      - {ideal: complex, to: 1, P: [[0, 1, 0, 0], [1, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-3125/3, "123456789012345678901234567890", 2125/81]
      symplectic_basis: [[1, 0, 0, 0], [0, 0, 1, 0], [0, 1, 0, 0], [0, 0, 0, 1]]
      model: {field: -3, f: [1+w, -w, 0, 2-3*w, 4*w, "9007199254740993", -12345678901234567890+w]}
      obstruction: {place: real}
  - id: 2
    T: [1, 1, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates: []
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 4]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: complex, to: 2, P: [[0, 1, 0, 0], [1, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [0, 1, -2]
      symplectic_basis: [[1, 0, 0, 0], [0, 0, 1, 0], [0, 1, 0, 0], [0, 0, 0, 1]]
      obstruction: {place: 13}
`

// Maps is a file of the kind maps.
const Maps = `format: 1
kind: maps
discriminant: -16
curves:
  - T: [1, 0, 4]
    polarization: {a: 2, d: "9007199254740993", b: [1, -1]}
    invariants: [-3125/3, "123456789012345678901234567890", 0]
    model: {field: "-100000000000000000003", f: [1+w, -w, 0, 2-3*w, "100000000000000000000", 1+100000000000000000000*w]}
    number_field: [1/2, "-100000000000000000000", 1]
    w: [0, 2]
    model_w: [-1/100000000000000000000, 1]
    elliptic_curve:
      - [-99, 0]
      - [-378, 1/3]
    maps:
      - vector: [1, -1, "-999999999999999999", 0]
        differential:
          - [0, -1]
          - [1]
        numerator:
          - [5, "100000000000000000000"]
          - []
        denominator:
          - [-1, 7/2]
      - vector: [2, 0, -1, -1]
        differential:
          - [-1, 0]
          - [1, -1]
        numerator: []
        denominator: []
  - T: [2, 0, 2]
    polarization: {a: 1, d: 1, b: [0, 0]}
    invariants: [1, 2, 3]
    model: {field: 1, f: []}
    number_field: []
    w: []
    elliptic_curve:
      - [1]
      - [2]
    maps: []
`

// Diff says how two certificates differ, in their values or their lines. It is empty if they do not.
func Diff(a, b cert.Certificate) string {
	if reflect.DeepEqual(a, b) { // much quicker
		return ""
	}
	return cmp.Diff(a, b, cmpopts.EquateEmpty(),
		cmp.Comparer(func(x, y *big.Rat) bool { return x.Cmp(y) == 0 }),
		cmp.Comparer(func(x, y cert.Int) bool { return x.String() == y.String() }))
}
