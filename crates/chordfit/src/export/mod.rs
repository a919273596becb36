//! Writing fits as JSON, CSV, SVG, DXF or G-code.
//!
//! JSON and CSV keep the input's coordinates, which for an image are its columns and rows. The
//! others show the picture the right way up. All but G-code write numbers exactly.
//!
//! ```
//! use chordfit::export::{Document, Format, Options, write};
//!
//! let curve = chordfit::Curve::open(&[[0.0, 0.0], [1.0, 0.0], [2.0, 0.0]])?;
//! let fit = chordfit::fit(&curve, 0.1)?;
//! let document = Document::new("line", curve.into(), vec![fit])?;
//! let mut json = Vec::new();
//! write(&mut json, Format::Json, &[document], &Options::default())?;
//! assert!(String::from_utf8_lossy(&json).contains(r#""vertices": [[0, 0], [2, 0]]"#));
//! # Ok::<(), chordfit::Error>(())
//! ```

mod arcs;
mod csv;
mod dxf;
mod frame;
mod gcode;
mod json;
#[cfg(feature = "cli")]
pub(crate) mod stream;
mod svg;
mod text;
mod toolpath;

use std::io::{BufWriter, Write};

pub use self::gcode::Machine;
use crate::error::require;
use crate::{Contour, Error, Fit, Input};

/// A kind of output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Vertices, indices and errors in the input's coordinates. It holds any number of documents.
    Json,
    /// A row for each vertex, with the input's other columns. It holds any number of documents.
    Csv,
    /// A drawing of one document.
    Svg,
    /// One document as polylines with bulges, in the R12 form that every CAD program reads.
    Dxf,
    /// One document as G1, G2 and G3 moves. See [`Machine`].
    Gcode,
}

/// How to write. Start from [`Options::default`] and set the fields that differ.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// What every length is multiplied by, such as millimetres per pixel.
    pub scale: f64,
    /// Whether SVG shows the input underneath, and marks the vertices.
    pub show_input: bool,
    /// How to write G-code.
    pub machine: Machine,
}

impl Default for Options {
    fn default() -> Self {
        Self { scale: 1.0, show_input: false, machine: Machine::default() }
    }
}

impl Options {
    /// Checks the values without writing anything.
    pub(crate) fn check(&self) -> Result<(), Error> {
        require((1e-30..=1e30).contains(&self.scale), || {
            format!("the units per pixel must be from 1e-30 to 1e30, not {}", self.scale)
        })?;
        self.machine.check()
    }
}

/// The curves of one input, each with its fit.
#[derive(Clone, Debug)]
pub struct Document {
    name: String,
    input: Input,
    fits: Vec<Fit>,
}

impl Document {
    /// Pairs the curves of `input` with `fits`, in order. `name` labels the output.
    pub fn new(name: impl Into<String>, input: Input, fits: Vec<Fit>) -> Result<Self, Error> {
        let counts = input.contours.iter().map(|contour| contour.curve.point_count());
        require(!fits.is_empty() && counts.eq(fits.iter().map(|fit| fit.point_count)), || {
            "a document needs one fit for each of its curves, in their order".to_owned()
        })?;
        Ok(Self { name: name.into(), input, fits })
    }

    /// Replaces each fit that leaves no room within its tolerance for G-code's rounding with one
    /// that does. [`write()`] does the same, so call this only to see what it will write.
    #[cfg(feature = "cli")]
    pub(crate) fn leave_room_for_gcode(&mut self, options: &Options) -> Result<(), Error> {
        options.check()?;
        for (contour, fit) in self.input.contours.iter().zip(&mut self.fits) {
            if let (_, Some(tighter)) = toolpath::plan(&self.input, &contour.curve, fit, options)? {
                *fit = tighter;
            }
        }
        Ok(())
    }

    /// Each curve and its fit.
    pub fn curves(&self) -> impl Iterator<Item = (&Contour, &Fit)> {
        self.input.contours.iter().zip(&self.fits)
    }
}

/// Writes `documents` to `out`, through a buffer of its own.
pub fn write(
    out: impl Write,
    format: Format,
    documents: &[Document],
    options: &Options,
) -> Result<(), Error> {
    options.check()?;
    let mut out = BufWriter::new(out);
    match (format, documents) {
        (_, []) => return Err(Error::Export("there is nothing to write".to_owned())),
        (Format::Json, _) => json::write(&mut out, documents, options)?,
        (Format::Csv, _) => csv::write(&mut out, documents, options)?,
        (Format::Svg, [document]) => svg::write(&mut out, document, options)?,
        (Format::Dxf, [document]) => dxf::write(&mut out, document, options)?,
        (Format::Gcode, [document]) => gcode::write(&mut out, document, options)?,
        _ => return Err(Error::Export("this format holds the curves of one input".to_owned())),
    }
    Ok(out.flush()?)
}
