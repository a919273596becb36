//! The page of one experiment.

use std::collections::BTreeMap;

use chordfit_report::{Block, Finding, Page, Table};

use super::{encoded, link};
use crate::experiment::Experiment;
use crate::records::Records;
use crate::results::Results;
use crate::solver::{Absence, RECONSTRUCTED};
use crate::verdict::{Verdict, tally};

/// The most failures, or names of curves, that are listed.
const MOST_LISTED: usize = 60;

/// What an experiment's file asks for, worked out.
pub struct Content {
    pub tables: Vec<Table>,
    pub notes: Vec<String>,
    pub figures: Vec<Block>,
    pub findings: Vec<Finding>,
}

pub fn experiment_page(
    experiment: &Experiment,
    results: &Results,
    records: &Records,
    failures: &[String],
    content: Content,
) -> Page {
    let mut blocks = vec![Block::Text(experiment.about.clone())];
    if experiment.plan.runs.iter().any(|run| !run.solver.mark().is_empty()) {
        blocks.push(Block::Aside(format!(
            "{RECONSTRUCTED} Reconstructed from a summary, and not from its own paper."
        )));
    }
    blocks.extend(experiment.explorer.iter().map(|explorer| explorer.render(results)));
    let mut section = |title: &str, parts: Vec<Block>| {
        if !parts.is_empty() {
            blocks.push(Block::Heading(title.to_owned()));
            blocks.extend(parts);
        }
    };
    section("Failed runs", listed(failures).into_iter().map(Block::Text).collect());

    let counts = tally(records.verdicts.values());
    let has_printed = counts[..Verdict::Holds as usize].iter().any(|&count| count > 0);
    let key = has_printed.then(|| {
        Block::Aside(
            "Each cell gives our value, the printed one in brackets, and a verdict.".to_owned(),
        )
    });
    let tables = if experiment.tables.is_empty() && experiment.figures.is_empty() {
        vec![overview(results)]
    } else {
        content.tables
    };
    let notes = (!content.notes.is_empty()).then_some(Block::Notes(content.notes));
    section(
        "Tables",
        key.into_iter().chain(tables.into_iter().map(Block::Table)).chain(notes).collect(),
    );
    section("Figures", content.figures);
    section(
        "Claims",
        (!content.findings.is_empty())
            .then_some(Block::Findings(content.findings))
            .into_iter()
            .collect(),
    );
    section("Refusals", refusals(experiment, results).into_iter().map(Block::Table).collect());
    section("What ran", setup(experiment, results));
    section(
        "Conclusion",
        (!experiment.conclusion.is_empty())
            .then(|| Block::Text(experiment.conclusion.clone()))
            .into_iter()
            .collect(),
    );

    let occurring = Verdict::ALL.iter().zip(counts).filter(|&(_, count)| count > 0);
    let score: Vec<String> =
        occurring.map(|(verdict, count)| format!("{}: {count}", verdict.tag().word)).collect();
    Page {
        title: experiment.title.clone(), subtitle: score.join(" · "), trail: Vec::new(), blocks
    }
}

fn listed(lines: &[String]) -> Vec<String> {
    let rest = lines.len().checked_sub(MOST_LISTED).filter(|&rest| rest > 0);
    lines
        .iter()
        .take(MOST_LISTED)
        .cloned()
        .chain(rest.map(|rest| format!("and {rest} more")))
        .collect()
}

/// Every result, for a file that asks for no table or figure.
fn overview(results: &Results) -> Table {
    let mut table = Table::with_header(["Run and case", "Vertices", "Maximum error", "ISE"]);
    for (case, run, outcome) in results.outcomes() {
        let cells = ["vertices", "max_error", "ise"].map(|id| match outcome {
            Ok(record) => record
                .measures
                .get(id)
                .map(|&value| chordfit_report::decimal(value, 4))
                .unwrap_or_default(),
            Err(absence) => absence.word().to_owned(),
        });
        table.push([results.plan.key(case, run)].into_iter().chain(cells));
    }
    table
}

fn refusals(experiment: &Experiment, results: &Results) -> Option<Table> {
    let plan = results.plan;
    let mut table = Table::of_prose(["Run", "Cases refused", "The first of them"]);
    for (place, run) in plan.runs.iter().enumerate().filter(|_| experiment.expects_refusals) {
        let refused = (0..plan.cases.len()).filter_map(|case| match results.outcome(case, place) {
            Err(Absence::Refused(reason)) => Some(format!("{}: {reason}", plan.curve(case).name)),
            _ => None,
        });
        if let all @ [first, ..] = &refused.collect::<Vec<_>>()[..] {
            table.push([&run.label, &format!("{} of {}", all.len(), plan.cases.len()), first]);
        }
    }
    (!table.rows.is_empty()).then_some(table)
}

fn setup(experiment: &Experiment, results: &Results) -> Vec<Block> {
    let plan = results.plan;
    let mut runs = Table::of_prose(["Run", "Method", "Settings"]);
    for run in &plan.runs {
        let settings = if run.summary.is_empty() { "its defaults" } else { &run.summary };
        runs.push([&run.label, &run.solver.describe(), settings]);
    }
    let mut credits: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for curve in plan.curves.iter().filter(|curve| !curve.about.is_empty()) {
        credits.entry(&curve.about).or_default().push(curve.name.clone());
    }
    let credits = credits
        .iter()
        .map(|(about, names)| Block::Aside(format!("{}: {about}", listed(names).join(", "))));
    let hardware = results.hardware.iter().map(|hardware| {
        Block::Aside(format!(
            "Times are the best of several runs of the fit alone, on one thread of: {hardware}."
        ))
    });
    let file = encoded(experiment.name.rsplit('/').next().unwrap_or_default());
    let formats =
        [("Results as CSV", "csv"), ("Records as JSON", "json"), ("Tables as LaTeX", "tex")];
    let links = formats.map(|(text, extension)| link(text, &format!("{file}.{extension}")));
    [Block::Table(runs)]
        .into_iter()
        .chain(credits)
        .chain(hardware)
        .chain([Block::Links(links.to_vec())])
        .collect()
}
