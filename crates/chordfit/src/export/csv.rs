//! CSV: a row for each vertex, with the other columns of the input's row.
//!
//! A ring's first row is repeated at its end, so that the table plots closed and reads back closed.

use std::io::{self, Write};

use chordfit_datasets::inert;

use super::frame::Frame;
use super::text::Exact;
use super::{Document, Options};

/// Names that a carried column must leave to ours.
const OWN_NAMES: [&str; 7] = ["x", "y", "z", "bulge", "curve", "index", "file"];

/// Which columns there are.
pub(super) struct Header {
    pub(super) dimension: usize,
    pub(super) has_bulges: bool,
    pub(super) has_files: bool,
    pub(super) others: Vec<String>,
}

/// Our own cells of a row.
#[derive(Clone, Copy, Default)]
pub(super) struct Row<'a> {
    pub(super) point: [f64; 3],
    /// That of the piece that starts here.
    pub(super) bulge: f64,
    pub(super) curve: usize,
    pub(super) index: Option<usize>,
    pub(super) file: &'a str,
}

pub(super) struct Rows<W: Write> {
    out: csv::Writer<W>,
    header: Header,
}

impl<W: Write> Rows<W> {
    pub(super) fn begin(out: W, header: Header) -> io::Result<Self> {
        let is_there = |name: &&str| match *name {
            "z" => header.dimension == 3,
            "bulge" => header.has_bulges,
            "file" => header.has_files,
            _ => true,
        };
        let others = header.others.iter().map(|name| {
            let is_taken = OWN_NAMES.iter().any(|own| name.eq_ignore_ascii_case(own));
            if is_taken { format!("input_{name}") } else { inert(name).into_owned() }
        });
        let mut out = csv::Writer::from_writer(out);
        let own = OWN_NAMES.into_iter().filter(is_there).map(str::to_owned);
        out.write_record(own.chain(others)).map_err(to_io)?;
        Ok(Self { out, header })
    }

    /// `others` has a cell for each of the header's.
    pub(super) fn push(
        &mut self,
        row: Row,
        others: impl Iterator<Item = impl AsRef<str>>,
    ) -> io::Result<()> {
        let Self { out, header } = self;
        let bulge = header.has_bulges.then_some(row.bulge);
        let numbers = row.point.into_iter().take(header.dimension).chain(bulge);
        let mut own = numbers.map(|number| Exact(number).to_string()).chain([
            row.curve.to_string(),
            row.index.map_or_else(String::new, |index| index.to_string()),
        ]);
        own.try_for_each(|cell| out.write_field(cell)).map_err(to_io)?;
        if header.has_files {
            out.write_field(&*inert(row.file)).map_err(to_io)?;
        }
        out.write_record(others.map(|cell| inert(cell.as_ref()).into_owned())).map_err(to_io)
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

pub(super) fn write(out: impl Write, documents: &[Document], options: &Options) -> io::Result<()> {
    let curves = || documents.iter().flat_map(Document::curves);
    let (others, places) = merge_columns(documents);
    let width = others.len();
    let mut rows = Rows::begin(
        out,
        Header {
            dimension: curves().map(|(contour, _)| contour.curve.dimension()).max().unwrap_or(2),
            has_bulges: curves().any(|(_, fit)| fit.bulges().is_some()),
            has_files: documents.len() > 1,
            others,
        },
    )?;
    for (document, places) in documents.iter().zip(places) {
        let frame = Frame::as_given(&document.input, options.scale);
        for (curve, (contour, fit)) in (1..).zip(document.curves()) {
            let outline = frame.outline(fit);
            let count = outline.vertices.len();
            for place in 0..=fit.piece_count() {
                let (point, index) =
                    (outline.vertices[place % count], outline.indices[place % count]);
                let mut cells = vec![""; width];
                let given = index.into_iter().flat_map(|index| contour.cells(index));
                places.iter().zip(given).for_each(|(&column, cell)| cells[column] = cell);
                let (bulge, file) = (outline.bulge(place), document.name.as_str());
                rows.push(Row { point, bulge, curve, index, file }, cells.into_iter())?;
            }
        }
    }
    rows.flush()
}

/// The other columns of all the documents, and where each document's go among them.
fn merge_columns(documents: &[Document]) -> (Vec<String>, Vec<Vec<usize>>) {
    let (mut merged, mut all_places) = (Vec::<String>::new(), Vec::new());
    for document in documents {
        let (mut places, known) = (Vec::new(), merged.len());
        for name in &document.input.column_names {
            let free = (0..known).find(|place| merged[*place] == *name && !places.contains(place));
            places.push(free.unwrap_or_else(|| {
                merged.push(name.clone());
                merged.len() - 1
            }));
        }
        all_places.push(places);
    }
    (merged, all_places)
}

/// The library's own conversion hides the kind of error, by which a closed pipe is known.
fn to_io(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(cause) => cause,
        other => io::Error::other(format!("{other:?}")),
    }
}
