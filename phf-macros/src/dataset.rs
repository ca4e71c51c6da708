//! Turns a call into the model's dataset, without the keys that it repeats.

use crate::error::{MOST_REPORTED, Result, case_remark};
use crate::model::{Call, Form};
use crate::tokens::excerpt;
use crate::validate;
use perfect_map_codegen::__private::solver::{self, Duplicate, KeyList};
use perfect_map_codegen::__private::{Dataset, KeyColumn};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// Also returns the items that report the repeats.
pub fn dataset(call: &mut Call, mut keys: KeyList) -> Result<(Dataset, TokenStream)> {
    let case = call.settings.case;
    let duplicates = solver::duplicates(&keys, case);
    let reported = duplicates.iter().take(MOST_REPORTED);
    let repeats = reported.map(|duplicate| report(call, duplicate)).collect();
    if !duplicates.is_empty() {
        // They are in source order.
        let is_first = |at: &usize| duplicates.binary_search_by_key(at, |it| it.second).is_err();
        keys = keys.select((0..keys.len()).filter(is_first));
        let mut positions = 0..;
        call.entries
            .retain(|_| positions.next().as_ref().is_some_and(is_first));
    }
    let values = (call.form != Form::Set).then(|| validate::values(call));
    let keys = KeyColumn {
        key_type: call.key_column(),
        keys,
        case,
    };
    Ok((Dataset::map(keys, values.transpose()?), repeats))
}

/// One error that shows both places. `compile_error!` has a single span, but a panic during
/// constant evaluation shows each frame.
fn report(call: &Call, duplicate: &Duplicate) -> TokenStream {
    let [first, second] = [duplicate.first, duplicate.second].map(|at| &call.entries[at].key);
    let (earlier, later) = (excerpt(first), excerpt(second));
    let rule = case_remark(call.settings.case);
    let message = format!("duplicate key: `{later}` equals the earlier `{earlier}`{rule}");
    let first = quote_spanned!(first[0].span().into()=> ::core::panic!("{}", #message));
    let second = quote_spanned!(second[0].span().into()=> first_written_here());
    quote! {
        const _: () = {
            const fn first_written_here() { #first }
            #second
        };
    }
}
