//! Turns a call into the model's dataset, without the keys that it repeats.

use crate::error::{MOST_REPORTED, Result, case_remark};
use crate::model::{Call, Form, KEY_TYPE, KEYS};
use crate::tokens::excerpt;
use crate::validate::{self, Solver};
use perfect_map_codegen::__private::solver::{self, Duplicate, KeyList};
use perfect_map_codegen::__private::{Dataset, KeyColumn};
use proc_macro::Span;

/// A key that was written twice.
pub struct Repeat {
    pub message: String,
    pub first: Span,
    pub second: Span,
}

/// The table leaves the repeats out, and the expansion reports them.
pub fn dataset(call: &mut Call, mut keys: KeyList) -> Result<(Dataset, Vec<Repeat>)> {
    let case = call.settings.case;
    let duplicates = solver::duplicates(&keys, case);
    let reported = duplicates.iter().take(MOST_REPORTED);
    let repeats = reported.map(|duplicate| repeat(call, duplicate)).collect();
    if !duplicates.is_empty() {
        remove_repeats(call, &duplicates);
        if let Solver::Macro(distinct) = validate::keys(call)? {
            keys = distinct;
        }
    }
    let key_type = call.key_storage().column_type(KEY_TYPE, KEYS);
    let values = (call.form != Form::Set)
        .then(|| validate::values(call))
        .transpose()?;
    let keys = KeyColumn {
        key_type,
        keys,
        case,
    };
    Ok((Dataset::map(keys, values), repeats))
}

fn repeat(call: &Call, duplicate: &Duplicate) -> Repeat {
    let [first, second] = [duplicate.first, duplicate.second].map(|at| &call.entries[at].key);
    let rule = case_remark(call.settings.case);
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
