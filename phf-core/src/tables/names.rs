//! What enums with names need at run time.
