//! Why a fit did not happen.

/// Why a method could not be found, set up or run.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum FitError {
    /// No method has this id.
    #[error("there is no method `{id}`; {hint}")]
    #[non_exhaustive]
    UnknownMethod {
        /// The id that was asked for.
        id: String,
        /// The nearest valid id, as a phrase.
        hint: String,
    },
    /// The method has no parameter of this name.
    #[error("`{method}` has no parameter `{name}`; {hint}")]
    #[non_exhaustive]
    UnknownParameter {
        /// The method's id.
        method: &'static str,
        /// The name that was given.
        name: String,
        /// The nearest valid name, as a phrase.
        hint: String,
    },
    /// A parameter's value is of the wrong kind or out of range.
    #[error("`{name}` must be {expected}, not `{value}`")]
    #[non_exhaustive]
    BadValue {
        /// The parameter's name.
        name: &'static str,
        /// The value that was given.
        value: String,
        /// What the parameter takes.
        expected: String,
    },
    /// A parameter without a default was not given.
    #[error("`{name}` must be given: {about}")]
    #[non_exhaustive]
    Missing {
        /// The parameter's name.
        name: &'static str,
        /// What the parameter means.
        about: &'static str,
    },
    /// Two parameters that exclude each other were both given.
    #[error("give either `{name}` or `{other}`, not both")]
    #[non_exhaustive]
    Conflict {
        /// One parameter's name.
        name: &'static str,
        /// The other's.
        other: &'static str,
    },
    /// The method is not defined for this curve.
    #[error("`{method}` refuses this curve: {reason}")]
    #[non_exhaustive]
    Refused {
        /// The method's id.
        method: &'static str,
        /// What is wrong with the curve, for this method.
        reason: String,
    },
}
