//! `chordfit scale-space`: draws a curve's corners, its scale-space map and its tree.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use chordfit_figures::scale_space as figures;
use chordfit_report::{Svg, printable};

use super::choice::with_pairs;
use super::messages::count;
use super::output::{Destination, Protected};
use super::reading::{Reading, name_of};
use super::selection::pick;
use crate::{Settings, method};

/// Draw a curve's corners beside the scale-space map and tree that they are read from
#[derive(clap::Args)]
pub struct Args {
    /// A file, or - for standard input
    #[arg(value_name = "INPUT")]
    input: PathBuf,
    /// The drawing to write, or - for standard output
    #[arg(short, long, value_name = "MAP.svg")]
    output: PathBuf,
    /// The detector: a method of the scale-space family in `chordfit list`
    #[arg(short, long, value_name = "ID", default_value = "ray-bessel-scale")]
    method: String,
    /// A parameter of the method; `chordfit list ID` shows them
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Which of the input's curves, counted from 1 [default: the longest outer one]
    #[arg(long, value_name = "N")]
    curve: Option<usize>,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: &Args) -> Result<()> {
    let (method, settings) = (method(&args.method)?, with_pairs(Settings::new(), &args.set)?);
    method.check(&settings)?;
    let destination = Protected::new([&args.input]).destination(Some(&args.output))?;
    ensure!(
        args.output.extension().is_none_or(|extension| extension.eq_ignore_ascii_case("svg")),
        "the drawing is an SVG file; end the name {} with .svg",
        args.output.display()
    );
    let (input, name) = (args.reading.read(&args.input)?, name_of(&args.input));
    let (number, curve) = pick(&input, args.curve).with_context(|| name.clone())?;
    let space = method.scale_space(curve, &settings).with_context(|| name.clone())?;

    let span = [0, curve.point_count() - 1];
    let corners = figures::corners(curve, &space, true).upright(input.y_down);
    let mut pictures = vec![
        ("Corners; the ring marks point 0", corners.render()?),
        ("Map; the bold lines give corners", figures::map(curve, &space, span).render()?),
    ];
    if let Some(tree) = figures::tree(curve, &space, span) {
        pictures.push(("Tree; the bold limbs are corners", tree.render()?));
    }
    let which = match input.contours.len() {
        1 => String::new(),
        count => format!(", curve {number} of {count}"),
    };
    let found = count(space.corners().len(), "corner");
    let title = format!("{name}{which}: {} finds {found} among {} points", method.id, span[1] + 1);
    destination.write_text(Svg::sheet(&title, &pictures)?.as_str())?;
    if destination.is_file() {
        let indices: Vec<String> = space.corners().iter().map(usize::to_string).collect();
        Destination::STANDARD.write_text(&format!(
            "{}\n{}",
            printable(&title),
            indices.join(" ")
        ))?;
    }
    Ok(())
}
