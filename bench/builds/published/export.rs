//! Writes the data of the published crates as key files, and the queries for each, into the current folder.

use std::collections::BTreeSet;
use std::fs;
use unicode_normalization::char::*;

type Decompose = fn(char, &mut dyn FnMut(char));

/// Hangul syllables are composed by arithmetic, and are in no table.
fn characters() -> impl Iterator<Item = char> {
    ('\0'..=char::MAX).filter(|c| !('\u{ac00}'..='\u{d7a3}').contains(c))
}

fn write(name: &str, rows: impl Iterator<Item = String>) {
    fs::write(name, String::from_iter(rows.map(|row| row + "\n"))).unwrap();
}

fn hex(characters: &[char]) -> String {
    Vec::from_iter(characters.iter().map(|&c| format!("{:04X}", c as u32))).join(" ")
}

fn parts(c: char, decompose: Decompose) -> Vec<char> {
    let mut parts = Vec::new();
    decompose(c, &mut |part| parts.push(part));
    parts
}

fn normalization() {
    let canonical: Decompose = |c, emit| decompose_canonical(c, emit);
    let unchanged: Decompose = |c, emit| emit(c);
    // Each table holds only what differs from the one that the crate falls back on.
    let tables: [(_, Decompose, _); 3] = [
        ("canonical.csv", canonical, unchanged),
        (
            "compatible.csv",
            |c, emit| decompose_compatible(c, emit),
            canonical,
        ),
        (
            "variants.csv",
            |c, emit| decompose_cjk_compat_variants(c, emit),
            unchanged,
        ),
    ];
    for (name, own, fallback) in tables {
        let keys = characters().filter(|&c| parts(c, own) != parts(c, fallback));
        write(
            name,
            keys.map(|c| format!("{},{}", hex(&[c]), hex(&parts(c, own)))),
        );
    }
    let classes = characters()
        .map(|c| (c, canonical_combining_class(c)))
        .filter(|row| row.1 != 0);
    write(
        "classes.csv",
        classes.map(|(c, class)| format!("{},{class}", hex(&[c]))),
    );
    write(
        "marks.csv",
        characters()
            .filter(|&c| is_combining_mark(c))
            .map(|c| hex(&[c])),
    );

    let decomposed = characters()
        .map(|c| (c, parts(c, canonical)))
        .filter(|row| row.1.len() > 1);
    let involved =
        BTreeSet::from_iter(decomposed.flat_map(|(c, parts)| parts.into_iter().chain([c])));
    let pairs = involved
        .iter()
        .flat_map(|&first| involved.iter().map(move |&second| [first, second]));
    let pairs = Vec::from_iter(
        pairs.filter_map(|[first, second]| Some([first, second, compose(first, second)?])),
    );
    write(
        "compositions.csv",
        pairs.iter().map(|row| hex(row).replace(' ', ",")),
    );

    let singles = characters().map(|c| hex(&[c, ' ']));
    write(
        "unicode-normalization.txt",
        singles.chain(pairs.iter().map(|row| hex(&row[..2]))),
    );
}

fn main() {
    normalization();

    let row = |c| {
        Some(format!(
            "{},\"{}\"",
            hex(&[c]),
            deunicode::deunicode_char(c)?.replace('"', "\"\"")
        ))
    };
    write("ascii.csv", ('\0'..=char::MAX).filter_map(row));
    write("deunicode.txt", ('\0'..=char::MAX).map(|c| hex(&[c])));

    let extensions = BTreeSet::from_iter(mime_guess::get_extensions("*", "*").unwrap());
    let types = |extension| Vec::from_iter(mime_guess::from_ext(extension).iter_raw());
    write(
        "types.csv",
        extensions
            .iter()
            .map(|extension| format!("{extension},{}", types(extension).join(" "))),
    );
    let queries = extensions
        .iter()
        .flat_map(|&&extension| types(extension).into_iter().chain([extension]));
    write(
        "mime_guess.txt",
        queries.flat_map(|query| [query.into(), query.to_uppercase(), format!("{query}_")]),
    );
}
