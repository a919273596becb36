//! `chordfit compare`: every method that applies to a curve, ranked, with a picture of each.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use chordfit_figures as figures;
use chordfit_report::{Block, Page, Panel, Table, decimal};

use super::files::extension;
use super::messages::{count, note};
use super::output::{Destination, Protected};
use super::ranking::{Entry, RANKING, Refusal, rank};
use super::reading::{Reading, is_dash, name_of};
use super::selection::pick;
use super::summary::length;
use crate::{Curve, Settings, default_tolerance, method};

/// The most points of one line in a picture, which is a few hundred pixels wide.
const MOST_DRAWN: usize = 3000;
/// Run every method that applies to a curve, and rank the results
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  chordfit compare shape.png --tolerance 2 --output methods.html"
)]
pub struct Args {
    /// A file, or - for standard input
    #[arg(value_name = "INPUT")]
    input: PathBuf,
    /// The greatest distance allowed from a point to its piece [default: as for fit]
    #[arg(short, long, value_name = "T", allow_hyphen_values = true)]
    tolerance: Option<String>,
    /// A page to write, with a picture of each result
    #[arg(short, long, value_name = "PAGE.html")]
    output: Option<PathBuf>,
    /// Which of the input's curves, counted from 1 [default: the longest outer one]
    #[arg(long, value_name = "N")]
    curve: Option<usize>,
    /// Run the methods one at a time, and report the time of each
    #[arg(long)]
    timing: bool,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: &Args) -> Result<()> {
    let given = args.tolerance.as_ref().map(|value| Settings::new().with("tolerance", value));
    given.iter().try_for_each(|settings| method("optimal")?.check(settings))?;
    let page = Protected::new([&args.input]).destination(args.output.as_deref())?;
    if let Some(path) = args.output.as_deref().filter(|path| !is_dash(path)) {
        let is_html = matches!(extension(path).as_str(), "html" | "htm" | "");
        ensure!(is_html, "the page is HTML; end the name {} with .html", path.display());
    }
    let (input, name) = (args.reading.read(&args.input)?, name_of(&args.input));
    let (number, curve) = pick(&input, args.curve).with_context(|| name.clone())?;
    let tolerance =
        args.tolerance.as_ref().map_or_else(|| Ok(default_tolerance(&input)), |t| t.parse())?;

    let (entries, refusals) = rank(curve, tolerance, args.timing).with_context(|| name.clone())?;
    let which = match input.contours.len() {
        1 => String::new(),
        curves => format!("Curve {number} of {curves}: "),
    };
    let ends = if curve.is_closed() { "closed" } else { "open" };
    let points = count(curve.point_count(), "point");
    let subject = format!("{which}{points}, {ends}, at tolerance {}", length(tolerance));
    let table = table(&entries);
    if args.output.is_some() {
        let blocks = blocks(curve, input.y_down, &entries, table.clone(), &refusals);
        let title = format!("Methods compared on {name}");
        page.write_text(
            &Page { title, subtitle: subject.clone(), blocks, ..Page::default() }.to_html(),
        )?;
    }
    if args.output.is_none() || page.is_file() {
        Destination::STANDARD.write_table(&format!("{subject}\n\n{}", table.to_text()))?;
    }
    if !refusals.is_empty() {
        let ids: Vec<&str> = refusals.iter().map(|(id, _)| *id).collect();
        note(format_args!("not for this curve: {}", ids.join(", ")));
    }
    if args.output.is_none() {
        note("--output PAGE.html adds a picture of each result");
    }
    Ok(())
}

fn table(entries: &[Entry]) -> Table {
    let mut header =
        vec!["method", "rank", "pieces", "arcs", "max error", "ISE", "within tolerance"];
    header.extend(entries.first().and_then(|entry| entry.fit.duration()).map(|_| "ms"));
    let mut table = Table::with_header(header);
    for (rank, Entry { method, fit, is_within }) in (1..).zip(entries) {
        let arcs = fit.bulges().map(|bulges| bulges.iter().filter(|&&bulge| bulge != 0.0).count());
        let mark = if method.source.reconstructed { " (reconstructed)" } else { "" };
        let cells = [
            format!("{}{mark}", method.id),
            format!("{rank}"),
            fit.piece_count().to_string(),
            arcs.map(|arcs| arcs.to_string()).unwrap_or_default(),
            decimal(fit.errors().max_error, 4),
            decimal(fit.errors().ise, 4),
            (if *is_within { "yes" } else { "no" }).to_owned(),
        ];
        table.push(
            cells.into_iter().chain(fit.duration().map(|t| decimal(t.as_secs_f64() * 1e3, 3))),
        );
    }
    table
}

fn blocks(
    curve: &Curve,
    y_down: bool,
    entries: &[Entry],
    table: Table,
    refusals: &[Refusal],
) -> Vec<Block> {
    let input = figures::curve(curve).thinned(MOST_DRAWN);
    let panel = |(rank, Entry { method, fit, .. }): (usize, &Entry)| {
        let mut drawing = input.clone();
        drawing.append(figures::outline(curve, &fit.outline).thinned(MOST_DRAWN));
        let (pieces, error) =
            (count(fit.piece_count(), "piece"), decimal(fit.errors().max_error, 3));
        let caption = format!("{rank}. `{}`: {pieces}, error {error}", method.id);
        Panel::new(drawing.upright(y_down && curve.dimension() == 2).render(), caption)
    };
    let mut blocks = vec![
        Block::Text(RANKING.to_owned()),
        Block::Table(table),
        Block::Figure {
            name: String::new(),
            caption: "The input in grey, with its first point ringed, and each result in blue."
                .to_owned(),
            panels: (1..).zip(entries).map(panel).collect(),
            is_wide: false,
        },
    ];
    if !refusals.is_empty() {
        let mut table = Table::of_prose(["method", "reason"]);
        refusals.iter().for_each(|(id, reason)| table.push([*id, reason]));
        blocks.extend([Block::Heading("Not for this curve".to_owned()), Block::Table(table)]);
    }
    blocks
}
