//! A folder of experiments, and what its `paper.yaml` says of them.

use std::path::Path;

use anyhow::Result;

use crate::datasets::Catalog;
use crate::experiment::{Experiment, Variables};
use crate::yaml::Node;

pub const PAPER_FILE: &str = "paper.yaml";

/// A folder of experiments.
pub struct Paper {
    pub id: String,
    pub title: String,
    /// The authors and title of the work that it reproduces. It is empty if there is none.
    pub source: String,
    /// What was reproduced and what was not, in a few lines.
    pub summary: String,
    pub about: String,
    /// The name of each table and figure of the work, with the reason if we do not give it again.
    pub contents: Vec<(Node, Option<String>)>,
    /// Needs, each with the method to use for it.
    pub advice: Vec<(String, String)>,
    /// The headings and texts of a page on how things were measured.
    pub measuring: Vec<(String, String)>,
    pub has_method_pages: bool,
    pub experiments: Vec<Experiment>,
}

impl Paper {
    pub fn read(folder: &Path, catalog: &mut Catalog) -> Result<Self> {
        let id = folder.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let file = folder.join(PAPER_FILE);
        let keys = [
            "title",
            "source",
            "summary",
            "about",
            "curves",
            "contents",
            "advice",
            "measuring",
            "method_pages",
        ];
        let root = file.exists().then(|| Node::read(&file, &keys)).transpose()?;
        let text = |key: &str, default: &str| {
            root.as_ref().map_or(Ok(default.to_owned()), |root| root.text_or(key, default))
        };
        let items = |key: &'static str| root.iter().flat_map(move |root| root.list(key));
        for curve in items("curves") {
            catalog.define(curve, &Variables::new(), false)?;
        }
        let pairs = |key: &str| -> Result<Vec<(String, String)>> {
            let entries = root.as_ref().map_or(Ok(&[][..]), |root| root.map(key))?;
            entries
                .iter()
                .map(|(key, text)| Ok((key.text()?.to_owned(), text.text()?.trim().to_owned())))
                .collect()
        };
        let mut contents = Vec::new();
        for item in items("contents") {
            if item.is_text() {
                contents.push((item.clone(), None));
                continue;
            }
            for (name, reason) in item.entries()? {
                contents.push((name.clone(), Some(reason.text()?.to_owned())));
            }
        }
        Ok(Self {
            title: text("title", &id)?,
            source: text("source", "")?,
            summary: text("summary", "")?,
            about: text("about", "")?,
            advice: pairs("advice")?,
            measuring: pairs("measuring")?,
            has_method_pages: root.as_ref().map_or(Ok(false), |root| root.flag("method_pages"))?,
            id,
            contents,
            experiments: Vec::new(),
        })
    }
}
