//! An experiment file, read and checked in full before anything runs.

mod plan;
mod quantity;
mod run;
mod search;
mod selection;
mod sweep;
mod template;

use std::path::Path;

use anyhow::Result;

pub use plan::Plan;
pub use quantity::{Quantity, capitalized};
pub use run::{Run, Setting};
pub use search::Search;
pub use selection::Selection;
pub use template::{Template, Variables, scalar};

use crate::claims::Claim;
use crate::datasets::Catalog;
use crate::figures::{ExplorerSpec, Figure};
use crate::tables::{Notes, TableSpec};
use crate::yaml::Node;

const KEYS: &[&str] = &[
    "extends",
    "title",
    "about",
    "curves",
    "sweep",
    "steps",
    "runs",
    "refusals",
    "measures",
    "tables",
    "notes",
    "figures",
    "explorer",
    "claims",
    "conclusion",
];

pub struct Experiment {
    /// Its paper's folder and its file's stem, such as `ray/chapter-02`.
    pub name: String,
    pub title: String,
    pub about: String,
    /// The text that ends its page.
    pub conclusion: String,
    /// Whether a method's refusal of a curve is a result, and not a failure.
    pub expects_refusals: bool,
    pub plan: Plan,
    pub tables: Vec<TableSpec>,
    pub notes: Notes,
    pub figures: Vec<Figure>,
    pub explorer: Option<ExplorerSpec>,
    pub claims: Vec<Claim>,
}

impl Experiment {
    pub fn read(file: &Path, name: &str, catalog: &Catalog) -> Result<Self> {
        let mut root = Node::read(file, KEYS)?;
        if let Some(other) = root.get("extends") {
            let base = Node::read(&other.file()?, KEYS)
                .map_err(|fault| other.error(format!("{fault:#}")))?;
            if base.get("extends").is_some() {
                return Err(other.error("that file extends another itself; extend that one"));
            }
            root = root.over(&base, "runs")?;
        }
        let mut catalog = catalog.clone();
        let mut plan = Plan::read(&root, &mut catalog)?;
        let notes = Notes::read(&root)?;
        let tables =
            root.list("tables").iter().map(|node| TableSpec::read(node, &mut plan, &notes));
        let tables = tables.collect::<Result<_>>()?;
        let figures =
            root.list("figures").iter().map(|node| Figure::read(node, &mut plan, &catalog));
        let figures = figures.collect::<Result<_>>()?;
        let explorer =
            root.get("explorer").map(|node| ExplorerSpec::read(node, &mut plan)).transpose()?;
        let claims = root.list("claims").iter().map(|node| Claim::read(node, &mut plan));
        let claims = claims.collect::<Result<_>>()?;
        let refusals = root
            .get("refusals")
            .map(|node| node.choice("value", &[("fail", false), ("expected", true)]));
        Ok(Self {
            name: name.to_owned(),
            title: root.text_or("title", name)?,
            about: root.text_or("about", "")?,
            conclusion: root.text_or("conclusion", "")?,
            expects_refusals: refusals.transpose()?.unwrap_or(false),
            plan,
            tables,
            notes,
            figures,
            explorer,
            claims,
        })
    }

    /// The paper's tables and figures that this experiment gives again.
    pub fn covers(&self) -> impl Iterator<Item = &String> {
        let tables = self.tables.iter().map(|table| &table.title);
        tables
            .chain(self.figures.iter().map(|figure| &figure.title))
            .flat_map(|title| &title.covers)
    }
}

/// What a table or a figure is called.
pub struct Title {
    pub name: String,
    pub caption: String,
    /// The paper's names for it.
    pub covers: Vec<String>,
}

impl Title {
    pub const KEYS: [&str; 3] = ["name", "caption", "covers"];

    pub fn read(node: &Node) -> Result<Self> {
        let name = node.text_or("name", "")?;
        let covers = node.list("covers").iter().map(|item| item.text().map(str::to_owned));
        let covers = covers.chain([Ok(name.clone())]).collect::<Result<_>>()?;
        Ok(Self { name, caption: node.text_or("caption", "")?, covers })
    }
}
