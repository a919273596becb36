//! Handing a file to the reader of its kind, within the limits on its size.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use chordfit_geometry::Curve;

use crate::count::count_points;
use crate::error::require;
use crate::kind::{Kind, identify};
use crate::table::Table;
use crate::text::{Source, to_text};
use crate::{DataError, Input, MOST_POINTS, ReadOptions, json, read_chain, wkt};

/// The most pixels that an image may have.
pub const MOST_PIXELS: u64 = 250_000_000;
/// The most bytes of a file that is held in memory whole: anything but a table.
const MOST_BYTES: u64 = 4_000_000_000;
/// A point takes four bytes at least, so a smaller file is within the limit.
const LARGE: u64 = 4 * MOST_POINTS as u64;
/// A quick count takes some titles and other values for points, so it allows a few more.
const MOST_COUNTED: usize = MOST_POINTS + 10_000;
/// How many rows of points are studied to find a table's layout.
const SAMPLE: usize = 500;

/// Reads an image, a table of points, JSON, well-known text or a `.chain` file.
pub fn read_file(path: &Path, options: &ReadOptions) -> Result<Input, DataError> {
    let extension = path.extension().and_then(|extension| extension.to_str());
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    let (kind, source) = identify(Box::new(file), extension, options)?;
    if kind != Kind::Table {
        check_size(size)?;
    }
    if size > LARGE {
        let (_, again) = identify(Box::new(File::open(path)?), extension, options)?;
        count_points(kind, again, MOST_COUNTED)?;
    }
    read_as(kind, source, options)
}

/// The curve of a file that has the most points and is not a hole, and the first of them on a tie.
pub fn read_longest(path: &Path, options: &ReadOptions) -> Result<Curve, DataError> {
    let outer = read_file(path, options)?.contours.into_iter().filter(|contour| !contour.hole);
    let longest = outer.map(|contour| contour.curve).rev().max_by_key(Curve::point_count);
    longest.ok_or_else(|| DataError::Invalid("every curve is a hole".to_owned()))
}

/// Reads a file's contents to their end, from a slice of bytes or any other source.
///
/// Images, JSON and well-known text are known by their first bytes. Chain codes are known by the
/// extension `chain` or, without an extension, by the digits 0 to 7 alone: as one word to a line,
/// or as four or more groups of five or more. Other text is a table.
pub fn read_from(
    source: impl Read,
    extension: Option<&str>,
    options: &ReadOptions,
) -> Result<Input, DataError> {
    let (kind, source) = identify(Box::new(source), extension, options)?;
    read_as(kind, source, options)
}

pub(crate) fn read_as(
    kind: Kind,
    source: Source<'_>,
    options: &ReadOptions,
) -> Result<Input, DataError> {
    let text = |source| {
        let bytes = whole(source)?;
        if bytes.len() as u64 > LARGE {
            count_points(kind, &bytes[..], MOST_COUNTED)?;
        }
        Ok::<_, DataError>(to_text(bytes).0)
    };
    let mut input = match kind {
        #[cfg(feature = "images")]
        Kind::Image => crate::images::picture::read_image(&whole(source)?, options),
        Kind::Chain => Ok(read_chain(&text(source)?, options.ends)?.into()),
        Kind::Json => json::read(&text(source)?, options),
        Kind::Wkt => wkt::read(&text(source)?, options),
        Kind::Table => Table::open(source, options, SAMPLE)?.read_all(),
    }?;
    input.notes.extend(kind.note_on_idle(options));
    Ok(input)
}

fn whole(source: Source<'_>) -> Result<Vec<u8>, DataError> {
    let mut bytes = Vec::new();
    check_size(source.take(MOST_BYTES + 1).read_to_end(&mut bytes)? as u64)?;
    Ok(bytes)
}

fn check_size(bytes: u64) -> Result<(), DataError> {
    require(bytes <= MOST_BYTES, format!("only a table may have more than {MOST_BYTES} bytes"))
}
