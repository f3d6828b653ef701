package certfile

// SurfacesFolder is where a directory of the paper's certificates keeps those of surfaces.
const SurfacesFolder = "surfaces"
