package certfile

const PieceSize = pieceSize

var ReadInPieces = readInPieces

func Pieces(text []byte, size int) int {
	pieces, _ := cut(text, size)
	return len(pieces)
}
