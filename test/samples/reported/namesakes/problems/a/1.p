fof(g, conjecture, a | ~a).
