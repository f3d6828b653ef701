package export

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"cmsquares/internal/cert"
)

// A dialect is how one system spells values. Each string is a format for fmt.
type dialect struct {
	yes, no, integer, fraction, element string
	matrix                              string // of four elements, by rows
	matrix4, row, rowSeparator          string // of the rows of a matrix over Z; of its entries; between rows
	list                                string // of the items
	record                              string // of the entries, and of the keys
	entry, separator                    string // of a key and a value; between entries
	renamed                             map[string]string
}

var dialects = map[string]dialect{
	"gp": {
		yes: "1", no: "0", integer: "%v", fraction: "%v", element: "%v", matrix: "[%v, %v; %v, %v]",
		matrix4: "[%s]", row: "%s", rowSeparator: "; ",
		list: "[%s]", record: "Map(Mat([%[1]s]))", entry: "%q, %s", separator: "; ",
	},
	"sage": {
		yes: "True", no: "False", integer: `ZZ("%v")`, fraction: `QQ("%v")`, element: "K(%v)", matrix: "matrix(K, 2, 2, [%v, %v, %v, %v])",
		matrix4: "matrix(ZZ, [%s])", row: "[%s]", rowSeparator: ", ",
		list: "[%s]", record: "{%[1]s}", entry: "%q: %s", separator: ", ",
	},
	"magma": {
		yes: "true", no: "false", integer: "%v", fraction: "Rationals()!(%v)", element: "K!(%v)", matrix: "Matrix(K, 2, 2, [K | %v, %v, %v, %v])",
		matrix4: "Matrix(Integers(), 4, 4, [%s])", row: "%s", rowSeparator: ", ",
		list: "[* %s *]", record: "rec<recformat<%[2]s> | %[1]s>", entry: "%s := %s", separator: ", ",
		renamed: map[string]string{"to": "to_id", "ideal": "ideal_id"}, // words of the language
	},
	"json": {
		yes: "true", no: "false", integer: `"%v"`, fraction: `"%v"`, element: `"%v"`, matrix: `[["%v", "%v"], ["%v", "%v"]]`,
		matrix4: "[%s]", row: "[%s]", rowSeparator: ", ",
		list: "[%s]", record: "{%[1]s}", entry: "%q: %s", separator: ", ",
	},
}

func (d dialect) spell(v value) string {
	var items, keys []string
	switch v := v.(type) {
	case bool:
		return map[bool]string{true: d.yes, false: d.no}[v]
	case cert.Int:
		return fmt.Sprintf(d.integer, v)
	case *big.Rat:
		return fmt.Sprintf(d.fraction, v.RatString())
	case cert.Element:
		return fmt.Sprintf(d.element, v)
	case cert.Matrix:
		return fmt.Sprintf(d.matrix, v[0][0], v[0][1], v[1][0], v[1][1])
	case cert.Matrix4:
		for _, row := range v {
			items = append(items, fmt.Sprintf(d.row, d.items(leaves(row[:]))))
		}
		return fmt.Sprintf(d.matrix4, strings.Join(items, d.rowSeparator))
	case int64:
		if v > 1<<53 || v < -1<<53 { // a JSON reader would round it
			return fmt.Sprintf(d.integer, v)
		}
		return strconv.FormatInt(v, 10)
	case word:
		return strconv.Quote(string(v))
	case list:
		return fmt.Sprintf(d.list, d.items(v))
	case record:
		for _, e := range v {
			if name, ok := d.renamed[e.key]; ok {
				e.key = name
			}
			items, keys = append(items, fmt.Sprintf(d.entry, e.key, d.spell(e.value))), append(keys, e.key)
		}
		return fmt.Sprintf(d.record, strings.Join(items, d.separator), strings.Join(keys, ", "))
	default: // an int, below 2³¹
		return fmt.Sprint(v)
	}
}

func (d dialect) items(values list) string {
	items := make([]string, len(values))
	for i, v := range values {
		items[i] = d.spell(v)
	}
	return strings.Join(items, ", ")
}
