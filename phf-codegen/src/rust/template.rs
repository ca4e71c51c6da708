//! Fixed source with holes.

/// Replaces each `$HOLE` of `template` in one pass, so that a user's text is never searched. A line
/// is dropped if it has a hole that `holes` lists as `None`.
pub fn fill(template: &str, holes: &[(&str, Option<&str>)]) -> String {
    let fill_line = |line: &str| {
        let mut pieces = line.split('$');
        let mut filled = String::from(pieces.next().unwrap_or_default());
        for piece in pieces {
            let rest = piece.trim_start_matches(|c: char| c.is_ascii_uppercase() || c == '_');
            let name = &piece[..piece.len() - rest.len()];
            let hole = holes.iter().find(|hole| hole.0 == name);
            filled += hole.expect("every hole is listed").1?;
            filled += rest;
        }
        Some(filled)
    };
    template
        .split_inclusive('\n')
        .filter_map(fill_line)
        .collect()
}
