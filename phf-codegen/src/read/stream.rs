//! Reads a key file a piece at a time.
