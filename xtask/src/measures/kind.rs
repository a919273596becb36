//! The kinds of value that a measure has.

use Kind::{Count, Decimals, Time};

/// How a measure is shown, and compared with a printed value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A whole number, which must be equal.
    Count,
    /// A number shown with this many decimals.
    Decimals(usize),
    /// Seconds.
    Time,
}

impl Kind {
    /// A value as tables show it. `decimals` is how many a printed value beside it has.
    pub fn show(self, value: f64, decimals: usize) -> String {
        let places = match self {
            Time => {
                let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
                let (size, unit) =
                    units.into_iter().find(|unit| value >= unit.0).unwrap_or((1e-9, "ns"));
                return format!("{} {unit}", chordfit_report::decimal(value / size, 3));
            }
            Count => usize::from(value.fract() != 0.0),
            Decimals(places) => places.max(decimals),
        };
        let is_small = value != 0.0 && value.abs() < libm::exp10(1.0 - places as f64);
        if is_small && self != Count || value.abs() >= 1e9 {
            chordfit_report::decimal(value, 2)
        } else {
            format!("{:.places$}", value + 0.0)
        }
    }
}
