//! The flags that choose a method and set its parameters.

use crate::{Input, Method, Settings, default_tolerance, method};
use anyhow::{Result, bail, ensure};

#[derive(clap::Args)]
#[command(next_help_heading = "Fitting")]
pub struct Choice {
    /// The method; `chordfit list` shows them all
    #[arg(short, long, value_name = "ID", default_value = "optimal")]
    method: String,
    /// The greatest distance allowed from a point to its piece [default: 1 pixel, or about a
    /// thousandth of a table's extent]
    #[arg(short, long, value_name = "T", allow_hyphen_values = true)]
    tolerance: Option<String>,
    /// The number of vertices, instead of a tolerance
    #[arg(short = 'n', long, value_name = "N", allow_hyphen_values = true)]
    #[arg(conflicts_with = "tolerance")]
    vertices: Option<String>,
    /// Another parameter of the method; `chordfit list ID` shows them
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
}

impl Choice {
    /// The method and its checked settings. `scale` is the output's units per unit of the input.
    pub fn plan(&self, scale: f64) -> Result<Plan> {
        let method = method(&self.method)?;
        let mut settings = Settings::new();
        for (name, value) in [("tolerance", &self.tolerance), ("vertices", &self.vertices)] {
            let Some(value) = value else { continue };
            let id = method.id;
            ensure!(method.parameter(name).is_ok(), "`{id}` takes no --{name}; {}", takes(method));
            settings = settings.with(name, value);
        }
        Plan::new(method, with_pairs(settings, &self.set)?, scale)
    }
}

/// `settings` and the `KEY=VALUE` pairs of `--set`.
pub fn with_pairs(mut settings: Settings, pairs: &[String]) -> Result<Settings> {
    for pair in pairs {
        let Some((name, value)) = pair.split_once('=') else {
            bail!("--set takes KEY=VALUE, not `{pair}`");
        };
        let name = name.trim();
        ensure!(settings.get(name).is_none(), "`{name}` is given twice");
        settings = settings.with(name, value.trim());
    }
    Ok(settings)
}

/// How the command line sets a parameter.
pub fn flag(name: &str) -> String {
    match name {
        "tolerance" | "vertices" => format!("--{name}"),
        _ => format!("--set {name}=VALUE"),
    }
}

fn takes(method: &Method) -> String {
    let flags = method.parameters.iter().map(|parameter| flag(parameter.name));
    match flags.collect::<Vec<_>>().join(", ") {
        flags if flags.is_empty() => "it has no parameters".to_owned(),
        flags => format!("it takes {flags}"),
    }
}

/// A method, and its settings in the input's own units.
pub struct Plan {
    pub method: &'static Method,
    pub settings: Settings,
}

impl Plan {
    pub fn new(method: &'static Method, mut settings: Settings, scale: f64) -> Result<Self> {
        method.check(&settings)?;
        if let Some(tolerance) = settings.get("tolerance").and_then(|t| t.parse::<f64>().ok()) {
            settings = settings.with("tolerance", (tolerance / scale).min(f64::MAX));
        }
        Ok(Self { method, settings })
    }

    /// Whether the method takes a tolerance, and nothing was given in its place.
    pub fn lacks_tolerance(&self) -> bool {
        let is_given = |name| self.settings.get(name).is_some();
        self.method.parameter("tolerance").is_ok()
            && !is_given("tolerance")
            && !is_given("vertices")
    }

    /// The settings, with a tolerance that suits `input` if they lack one.
    pub fn settings_for(&self, input: &Input) -> Settings {
        let settings = self.settings.clone();
        if self.lacks_tolerance() {
            settings.with("tolerance", default_tolerance(input))
        } else {
            settings
        }
    }
}
