//! Points in JSON.
//!
//! A point is a list of numbers, or an object whose keys would do as a table's header. A list of
//! points is a curve. Curves may be nested in lists and objects, as in GeoJSON, in OpenCV's
//! contours, and in our own output. Values stay slices of the text until they are needed, so a
//! large file costs little more than its size, and every fault has a line.

mod points;

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde_json::value::RawValue;

use crate::error::quoted;
use crate::gather::{Draft, Gather};
use crate::text::line_of;
use crate::{DataError, Input, ReadOptions};

const DEEPEST: usize = 16;
/// Keys that hold an object's points. Where one is present, the other keys are passed over.
const HOLDERS: [&str; 8] = [
    "points",
    "coordinates",
    "vertices",
    "contours",
    "curves",
    "features",
    "geometry",
    "geometries",
];

type Object<'a> = BTreeMap<String, &'a RawValue>;

/// Whether a text starts as JSON does, and not as a title in brackets.
pub(crate) fn starts(head: &str) -> bool {
    head.trim_start().strip_prefix(['[', '{']).is_some_and(|rest| {
        rest.trim_start()
            .starts_with(|next: char| next.is_ascii_digit() || "[]{}\"-".contains(next))
    })
}

/// Reads one value, or several in a row as if they were a list.
pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Input, DataError> {
    let values = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
    let values = values.collect::<Result<Vec<_>, _>>().map_err(|error| malformed(text, &error))?;
    let input = Input::from_iter(Vec::<crate::Contour>::new());
    let mut reader = Reader { text, options, gather: Gather::default(), input };
    reader.list(&values, &Context::default())?;
    let Reader { gather, mut input, .. } = reader;
    input.notes.extend(gather.note_on_strays());
    input.contours = gather.finish(&[], options.ends)?;
    input.y_down = options.y_down.unwrap_or(input.y_down);
    input.notes.dedup();
    Ok(input)
}

fn malformed(text: &str, error: &serde_json::Error) -> DataError {
    let row = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or_default();
    let near = (0..error.column().max(1)).rev().find_map(|at| row.get(at..));
    let message = error.to_string();
    let problem = message.split(" at line ").next().unwrap_or_default();
    let (column, near) = (error.column(), quoted(near.unwrap_or_default().trim()));
    DataError::at(
        error.line(),
        format!("this is not JSON: {problem} in column {column}, at {near}"),
    )
}

/// What the objects around a value say of its curves.
#[derive(Clone, Default)]
struct Context {
    depth: usize,
    name: Option<String>,
    closed: Option<bool>,
    hole: bool,
    is_geographic: bool,
    is_polygon: bool,
}

struct Reader<'a> {
    text: &'a str,
    options: &'a ReadOptions,
    gather: Gather,
    /// Everything but the curves.
    input: Input,
}

impl<'a> Reader<'a> {
    fn fault(&self, value: &RawValue, problem: impl Into<String>) -> DataError {
        DataError::at(line_of(self.text, value.get()), problem)
    }

    fn parse<T: serde::Deserialize<'a>>(
        &self,
        value: &'a RawValue,
        what: &str,
    ) -> Result<T, DataError> {
        serde_json::from_str(value.get())
            .map_err(|_| self.fault(value, format!("expected {what}, not {}", quoted(value.get()))))
    }

    /// A value that holds curves.
    fn value(&mut self, value: &'a RawValue, context: &Context) -> Result<(), DataError> {
        if context.depth > DEEPEST {
            return Err(self.fault(value, format!("this is nested more than {DEEPEST} deep")));
        }
        let context = Context { depth: context.depth + 1, ..context.clone() };
        match value.get().as_bytes()[0] {
            b'{' => self.object(value, context),
            b'n' => Ok(()),
            _ => self.list(&self.parse::<Vec<_>>(value, "a list of points")?, &context),
        }
    }

    fn list(&mut self, items: &[&'a RawValue], context: &Context) -> Result<(), DataError> {
        let Some(&first) = items.first() else { return Ok(()) };
        // OpenCV puts each point in a list of its own.
        let unwrapped = |item: &&'a RawValue| {
            let inner = item.get().strip_prefix('[').filter(|rest| is_numbers(rest.trim_start()));
            inner.and_then(|_| serde_json::from_str::<[&RawValue; 1]>(item.get()).ok())
        };
        if !is_container(first) {
            let problem = format!("expected a point such as [1, 2], not {}", quoted(first.get()));
            return Err(self.fault(first, problem));
        } else if is_numbers(first.get()) {
            self.number_lists(items, context)?;
        } else if let Some(points) = items.iter().map(unwrapped).collect::<Option<Vec<_>>>() {
            self.number_lists(points.as_flattened(), context)?;
            self.input.y_down |= !context.is_geographic;
            if let Some(draft) = self.gather.current().filter(|draft| is_octagonal_ring(draft)) {
                draft.closed = Some(true);
            }
        } else if let Some(header) = self.header(first)? {
            self.records(items, header)?;
        } else {
            // A polygon's rings after the first are holes. The innermost list has the last word.
            return items.iter().enumerate().try_for_each(|(place, item)| {
                let hole = if context.is_polygon { place > 0 } else { context.hole };
                self.value(item, &Context { hole, ..context.clone() })
            });
        }
        self.end_curve(context);
        Ok(())
    }

    fn end_curve(&mut self, context: &Context) {
        if let Some(draft) = self.gather.current() {
            draft.name = draft.name.take().or_else(|| context.name.clone());
            draft.closed = context.closed.or(draft.closed);
            draft.hole = context.hole;
        }
        self.gather.forget_names();
    }

    fn object(&mut self, value: &'a RawValue, mut context: Context) -> Result<(), DataError> {
        let object: Object = self.parse(value, "an object")?;
        let get = |key: &str| {
            object.iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, value)| *value)
        };
        let properties =
            get("properties").and_then(|all| serde_json::from_str::<Object>(all.get()).ok());
        let name = get("name").or_else(|| properties?.get("name").copied());
        context.hole |= get("hole").is_some_and(|flag| flag.get() == "true");
        context.name = name
            .filter(|name| name.get() != "null")
            .map(|name| text_of(name).into_owned())
            .or(context.name);
        context.closed = get("closed").and_then(|flag| flag.get().parse().ok()).or(context.closed);
        self.input.y_down |= get("y_axis").is_some_and(|axis| text_of(axis) == "down");
        let kind = get("type").map(text_of).unwrap_or_default();
        if get("coordinates").is_some() && kind.ends_with("Point") {
            self.input.notes.push("passed over GeoJSON points, which are no curves".to_owned());
            return Ok(());
        }
        if kind == "Topology" {
            return Err(self.fault(value, "TopoJSON is not read; convert it to GeoJSON"));
        }
        context.is_polygon = get("coordinates").is_some() && kind.ends_with("Polygon");
        context.is_geographic |= kind.ends_with("LineString") || kind.ends_with("Polygon");
        if let Some(held) = HOLDERS.into_iter().find_map(get) {
            return self.value(held, &context);
        }
        let containers: Object = object.into_iter().filter(|(_, v)| is_container(v)).collect();
        let names: Vec<String> = containers.keys().cloned().collect();
        if let Some(axes) = self.axes(value, &names)? {
            self.columns(&containers, &axes)?;
            self.end_curve(&context);
            return Ok(());
        }
        let has_curves = containers.values().any(|held| !is_numbers(held.get()));
        containers.into_iter().try_for_each(|(key, held)| {
            if has_curves && is_numbers(held.get()) {
                self.input
                    .notes
                    .push(format!("passed over {}, which lists no points", quoted(&key)));
                return Ok(());
            }
            self.value(held, &Context { name: Some(key), ..context.clone() })
        })
    }
}

fn is_container(value: &RawValue) -> bool {
    value.get().starts_with(['[', '{'])
}

/// Whether JSON text starts a list whose first item is neither a list nor an object.
fn is_numbers(text: &str) -> bool {
    text.strip_prefix('[').is_some_and(|rest| !rest.trim_start().starts_with(['[', ']', '{']))
}

/// A string's content, or any other value as it is written.
fn text_of(value: &RawValue) -> Cow<'_, str> {
    let string = value.get().starts_with('"').then(|| serde_json::from_str(value.get()).ok());
    string.flatten().map_or(Cow::Borrowed(value.get()), Cow::Owned)
}

/// Whether every step, the one back to the start too, is level, upright or diagonal. OpenCV leaves
/// the points between such corners out of a contour.
fn is_octagonal_ring(draft: &Draft) -> bool {
    let is_straight = |(from, to): (&[f64], &[f64])| {
        let [across, up] = [0, 1].map(|axis| (to[axis] - from[axis]).abs());
        across == 0.0 || up == 0.0 || across == up
    };
    draft.len() >= 3 && draft.points().zip(draft.points().cycle().skip(1)).all(is_straight)
}
