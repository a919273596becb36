//! Which of an input's curves are kept.

use anyhow::{Context, Result, ensure};
use chordfit_geometry::Polyline;

use super::messages::count;
use crate::{Contour, Curve, Input};

/// A contour of fewer pixels than this encloses nothing.
const SPECK: usize = 3;

#[derive(clap::Args)]
pub struct Selection {
    /// Keep only the largest curve: by area if all are rings, and otherwise by points
    #[arg(long)]
    largest: bool,
    /// Leave out the holes of an image's shapes, or of polygons
    #[arg(long)]
    no_holes: bool,
    /// Leave out curves with fewer points [default: 3 for an image]
    #[arg(long, value_name = "N")]
    min_points: Option<usize>,
}

impl Selection {
    /// Whether a table's only curve is kept, however short it turns out to be.
    pub fn keeps_any_curve(&self) -> bool {
        self.min_points.is_none()
    }

    /// Leaves out the curves that the flags do not want.
    pub fn apply(&self, mut input: Input) -> Result<Input> {
        let (is_image, contours) = (input.image_size.is_some(), &mut input.contours);
        contours.retain(|contour| !(contour.hole && (self.no_holes || self.largest)));
        ensure!(
            !contours.is_empty(),
            "every curve is a hole, and --no-holes or --largest leaves holes out"
        );
        let points = |contour: &Contour| contour.curve.point_count();
        let (found, longest) = (contours.len(), contours.iter().map(points).max().unwrap_or(0));
        let least = self.min_points.unwrap_or(if is_image && longest >= SPECK { SPECK } else { 0 });
        ensure!(
            longest >= least,
            "--min-points {least} leaves no curve; the longest has {longest}"
        );
        contours.retain(|contour| points(contour) >= least);
        if self.largest {
            let by_area = contours.iter().all(|contour| contour.curve.is_closed());
            let size = |contour: &Contour| match Polyline::planar(&contour.curve) {
                Some(ring) if by_area => (ring.signed_area().abs(), ring.len()),
                _ => (0.0, points(contour)),
            };
            let sized = contours.drain(..).map(|contour| (size(&contour), contour));
            let largest = sized.reduce(|best, next| if next.0 > best.0 { next } else { best });
            contours.extend(largest.map(|(_, contour)| contour));
        } else if self.min_points.is_none() && contours.len() < found {
            let specks = count(found - contours.len(), "speck");
            input
                .notes
                .push(format!("left out {specks} of one or two pixels; --min-points 1 keeps all"));
        }
        Ok(input)
    }
}

/// The curve with this number, or else the longest that is no hole, and its number.
pub fn pick(input: &Input, number: Option<usize>) -> Result<(usize, &Curve)> {
    let mut numbered = (1..input.contours.len() + 1).zip(&input.contours);
    let found = match number {
        Some(number) => numbered.find(|&(other, _)| other == number),
        None => numbered.rev().max_by_key(|(_, one)| (!one.hole, one.curve.point_count())),
    };
    let count = input.contours.len();
    let (number, contour) = found.with_context(|| format!("--curve must be from 1 to {count}"))?;
    Ok((number, &contour.curve))
}
