package theorems

// Complete decides the claim maps-complete.
var Complete = complete
