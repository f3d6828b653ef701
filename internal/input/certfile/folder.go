package certfile

// The folders in which a directory of the paper's certificates keeps the other kinds.
const (
	SurfacesFolder = "surfaces"
	MapsFolder     = "maps"
)
