package cert

// nonblocking is no flag here, as a browser has no pipes.
const nonblocking = 0
