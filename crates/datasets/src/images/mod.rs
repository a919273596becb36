//! Pixels: decoding and tracing image files, and filling a ring to trace it again.

mod bitmap;
pub(crate) mod decoding;
mod other_tiff;
pub(crate) mod picture;
pub(crate) mod raster;
