//! Calls the solver, and turns its positions back into the caller's tokens.

use crate::error::{MOST_REPORTED, Result, error_at};
use crate::model::{Call, Layout};
use crate::tokens::excerpt;
use crate::validate::{self, Solver};
use perfect_map_codegen::__private::solver::{
    self, Case, Duplicate, KeyStorage, Keys, Solution, SolveError,
};
use proc_macro::Span;

pub struct Solved {
    pub keys: Keys,
    pub solution: Solution,
    /// The table leaves these out, and the expansion reports them.
    pub repeats: Vec<Repeat>,
}

/// A key that was written twice.
pub struct Repeat {
    pub message: String,
    pub first: Span,
    pub second: Span,
}

pub fn solve(call: &mut Call, mut keys: Keys) -> Result<Solved> {
    if call.key_layout() != Layout::Plain {
        call.options.storage = KeyStorage::Packed;
    }
    let mut repeats = Vec::new();
    let mut outcome = solver::solve(&keys, &call.options);
    if let Err(SolveError::Duplicate { .. }) = outcome {
        let duplicates = solver::duplicates(&keys, call.options.case);
        repeats.extend(
            duplicates
                .iter()
                .take(MOST_REPORTED)
                .map(|duplicate| repeat(call, duplicate)),
        );
        remove_repeats(call, &duplicates);
        if let Solver::Macro(distinct) = validate::keys(call)? {
            keys = distinct;
            outcome = solver::solve(&keys, &call.options);
        }
    }
    let solution = outcome.map_err(|error| error_at(&[], error))?;
    Ok(Solved {
        keys,
        solution,
        repeats,
    })
}

fn repeat(call: &Call, duplicate: &Duplicate) -> Repeat {
    let [first, second] = [duplicate.first, duplicate.second].map(|at| &call.entries[at].key);
    let rule = match call.options.case {
        Case::Sensitive => "",
        Case::IgnoreAscii => ", ignoring case",
    };
    Repeat {
        message: format!(
            "duplicate key: `{}` equals the earlier `{}`{rule}",
            excerpt(second),
            excerpt(first)
        ),
        first: first[0].span(),
        second: second[0].span(),
    }
}

/// `duplicates` is in source order.
fn remove_repeats(call: &mut Call, duplicates: &[Duplicate]) {
    let mut repeated = duplicates
        .iter()
        .map(|duplicate| duplicate.second)
        .peekable();
    let mut position = 0;
    call.entries.retain(|_| {
        let is_repeat = repeated.next_if_eq(&position).is_some();
        position += 1;
        !is_repeat
    });
}
