//! Generates `perfect-map` tables from a build script or a key file.
