package certfile

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/input/strict"
)

// pieceSize is large enough that each certificate of the paper is read whole.
const pieceSize = 256 << 10

// firstClass captures the line break, indentation and dash that open a class.
var firstClass = regexp.MustCompile(`\nclasses:(?:\s|#.*)*?(\n *- )`)

// readInPieces has the result of decoding text whole. But the tree of a large
// file would take many gigabytes, so a long list of classes in block style is
// cut between its entries, and the pieces are decoded apart.
//
// The places to cut are only a guess, which yaml.v3 confirms: after each piece
// we put one more entry, and it must come back as the last entry of classes.
// Then, at that point of the file too, the parser is between two classes.
func readInPieces(text []byte, size int) (cert.Certificate, error) {
	pieces, dash := cut(text, size)
	if len(pieces) < 3 {
		return strict.Decode(text, 0, readCertificate)
	}
	last := len(pieces) - 1
	offsets := make([]int, len(pieces)) // the number of lines before each piece
	for i := range last {
		offsets[i+1] = offsets[i] + bytes.Count(pieces[i], []byte("\n"))
	}
	errs := make([]error, len(pieces))
	classes := parallel.Map(last, func(i int) (list []cert.Class) {
		header := "classes:"
		if i == 0 {
			header = ""
		}
		list, errs[i] = strict.Decode(slices.Concat([]byte(header), pieces[i], dash, []byte("end")), offsets[i],
			func(n strict.Node) []cert.Class { return readPiece(n, i == 0, offsets[i+1]+2) })
		return list
	})
	// The first and the last piece, with blank lines between, hold everything else.
	blank := bytes.Repeat([]byte("\n"), offsets[last]-offsets[1])
	c, err := strict.Decode(slices.Concat(pieces[0], blank, pieces[last]), 0, readCertificate)
	if err = cmp.Or(err, cmp.Or(errs...)); err == nil {
		c.Polarizations.Classes = append(slices.Concat(classes...), c.Polarizations.Classes[len(classes[0]):]...)
	} else if len(text) <= strict.MaxPieceSize {
		return strict.Decode(text, 0, readCertificate) // the guess may be at fault
	}
	return c, err
}

// cut returns pieces of at least the given size, each with a class. All but the first start with dash.
func cut(text []byte, size int) (pieces [][]byte, dash []byte) {
	match := firstClass.FindSubmatchIndex(text[:min(len(text), pieceSize)])
	if match == nil || !bytes.Contains(text[:match[0]], []byte("polarizations")) || bytes.ContainsAny(text, "&!") { // what an anchor or a tag means depends on earlier lines
		return nil, nil
	}
	dash = text[match[2]:match[3]]
	for from := max(size, match[3]); len(text) > from+size; from = size {
		i := bytes.Index(text[from:len(text)-size], dash)
		if i < 0 {
			break
		}
		pieces, text = append(pieces, text[:from+i]), text[from+i:]
	}
	return append(pieces, text), dash
}

// readPiece reads the classes of a piece, and requires the added entry on endLine.
func readPiece(n strict.Node, first bool, endLine int) (classes []cert.Class) {
	if !first {
		n.Only("classes")
	}
	list := n.Get("classes")
	length := max(list.Len(), 1)
	for i := range length - 1 {
		classes = append(classes, readClass(list.At(i, length)))
	}
	if end := list.At(length-1, length); end.Line() != endLine || end.Text() != "end" {
		end.Fail("the list does not go on at line %d", endLine)
	}
	return classes
}
