//! Where a method was published, and the papers that several methods cite.

use std::fmt;

/// Where a method was published.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Source {
    /// Who wrote it.
    pub authors: &'static str,
    /// The work's title.
    pub title: &'static str,
    /// The chapter or section, if the work holds more than this method.
    pub part: Option<&'static str>,
    /// Whether ours was rebuilt from a summary and not from the original text.
    pub reconstructed: bool,
}

impl Source {
    /// A work that we implemented from its own text.
    pub(crate) const fn read(authors: &'static str, title: &'static str) -> Self {
        Self { authors, title, part: None, reconstructed: false }
    }

    /// A work that we know only from summaries.
    pub(crate) const fn rebuilt(authors: &'static str, title: &'static str) -> Self {
        Self { reconstructed: true, ..Self::read(authors, title) }
    }

    /// One chapter or section of a work.
    pub(crate) const fn at(self, part: &'static str) -> Self {
        Self { part: Some(part), ..self }
    }
}

impl fmt::Display for Source {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}, \"{}\"", self.authors, self.title)?;
        if let Some(part) = self.part {
            write!(out, ", {part}")?;
        }
        out.write_str(if self.reconstructed { " (reconstructed)" } else { "" })
    }
}

pub(crate) const RAY: Source = Source::read(
    "Ray",
    "Polygonal approximation and scale-space analysis of closed digital curves",
);

pub(crate) const DUNHAM: Source =
    Source::read("Dunham", "Optimum uniform piecewise linear approximation of planar curves");

pub(crate) const LEUNG_AND_YANG: Source =
    Source::read("Leung and Yang", "Dynamic two-strip algorithm in curve fitting");

pub(crate) const YANG_DU: Source = Source::read(
    "Yang and Du",
    "Numerical methods for approximating digitized curves by piecewise circular arcs",
);
