//! What the fuzz targets share.

pub mod keys;
pub mod source;
