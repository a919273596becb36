//! Where curves come from: chain codes, point tables, images, generators and noise.
//!
//! An image's curves leave this crate with y pointing up, and a table's as they were written.
//! Programs should depend on `chordfit`, which re-exports the part of it that is kept stable.

mod chain;
mod count;
mod ends;
mod error;
mod gather;
#[cfg(feature = "images")]
mod images;
mod input;
mod json;
mod kind;
mod options;
mod read;
mod stream;
mod synthetic;
mod table;
mod text;
mod wkt;

pub use chain::read_chain;
pub use ends::Ends;
pub use error::{DataError, MOST_POINTS};
pub use input::{Contour, Input};
pub use options::{Decimal, Polarity, ReadOptions, Split};
pub use read::{MOST_PIXELS, read_file, read_from, read_longest};
pub use stream::{Ending, Opened, PointStream};
pub use synthetic::{Generator, Step};
pub use table::inert;
