//! What a file holds, whatever its kind.

use std::ops::Range;

use chordfit_geometry::Curve;

/// One curve of a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contour {
    /// Its points. A traced contour runs clockwise with y up, through the centres of the shape's
    /// outermost pixels, and the image's bottom left pixel is (0, 0).
    pub curve: Curve,
    /// Whether it is the edge of a hole, in a traced shape or in a polygon of GeoJSON or
    /// well-known text.
    pub hole: bool,
    /// What the file calls it.
    pub name: Option<String>,
    pub(crate) cells: Cells,
}

impl Contour {
    /// The cells of a point's row, one for each of [`Input::column_names`].
    pub fn cells(&self, index: usize) -> impl Iterator<Item = &str> {
        self.cells.row(index)
    }
}

impl From<Curve> for Contour {
    fn from(curve: Curve) -> Self {
        Self { curve, hole: false, name: None, cells: Cells::default() }
    }
}

/// The curves of a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Input {
    /// At least one curve.
    pub contours: Vec<Contour>,
    /// The width and height in pixels, if the file is an image.
    pub image_size: Option<[u32; 2]>,
    /// Whether the points are those of a table whose y points down. An image's never are.
    pub y_down: bool,
    /// The names of a table's other columns, if [`crate::ReadOptions::keep_columns`] was set.
    pub column_names: Vec<String>,
    /// Choices that the reader made and that the file's owner should hear of.
    pub notes: Vec<String>,
}

impl<C: Into<Contour>> FromIterator<C> for Input {
    fn from_iter<I: IntoIterator<Item = C>>(curves: I) -> Self {
        Self {
            contours: curves.into_iter().map(Into::into).collect(),
            image_size: None,
            y_down: false,
            column_names: Vec::new(),
            notes: Vec::new(),
        }
    }
}

impl From<Curve> for Input {
    fn from(curve: Curve) -> Self {
        Self::from_iter([curve])
    }
}

/// Rows of text, all as wide, in one allocation.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Cells {
    text: String,
    ends: Vec<usize>,
    width: usize,
}

impl Cells {
    pub(crate) fn push(&mut self, row: impl Iterator<Item = impl AsRef<str>>) {
        let before = self.ends.len();
        for cell in row {
            self.text.push_str(cell.as_ref());
            self.ends.push(self.text.len());
        }
        self.width = self.ends.len() - before;
    }

    pub(crate) fn rows(&self, rows: Range<usize>) -> Self {
        let mut part = Self::default();
        rows.for_each(|index| part.push(self.row(index)));
        part
    }

    fn row(&self, index: usize) -> impl Iterator<Item = &str> {
        (index.saturating_mul(self.width)..self.ends.len()).take(self.width).map(|place| {
            let start = place.checked_sub(1).map_or(0, |before| self.ends[before]);
            &self.text[start..self.ends[place]]
        })
    }
}
