//! Reads and shortens lines of the lookup's source. It is formatted by rustfmt, so indentation alone
//! shows where a block ends.

const LONGEST_JOINED_LINE: usize = 116;

pub fn indent(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

/// How many lines the first item, statement or arm of `lines` takes, with its attributes.
pub fn block_len(lines: &[String]) -> usize {
    let ends = |line: &String| indent(line) == indent(&lines[0]) && line.ends_with(['}', ',', ';']);
    lines
        .iter()
        .position(ends)
        .map_or(lines.len(), |last| last + 1)
}

pub fn identifiers(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| !word.is_empty())
}

/// Joins short blocks, and marks the parameters that the dropped features alone used.
pub fn tidy(mut lines: Vec<String>) -> Vec<String> {
    for at in 0..lines.len() {
        mark_unused_parameters(&mut lines[at..]);
    }
    // From the end, so that a block's own blocks are joined before it.
    for at in (0..lines.len()).rev() {
        if let Some((line, len)) = joined(&lines[at..]) {
            lines.splice(at..at + len, [line]);
        }
    }
    lines
}

fn mark_unused_parameters(lines: &mut [String]) {
    if !lines[0]
        .trim_start()
        .trim_start_matches("const ")
        .starts_with("fn ")
    {
        return;
    }
    let len = block_len(lines);
    let signature_len = lines
        .iter()
        .position(|line| line.ends_with('{'))
        .map_or(0, |last| last + 1);
    let (signature, body) = lines[..len].split_at_mut(signature_len);
    let is_used = |name: &str| {
        body.iter()
            .any(|line| identifiers(line).any(|word| word == name))
    };
    for line in signature {
        let names = line
            .split(": ")
            .filter_map(|before| before.rsplit(['(', ' ']).next());
        let unused = Vec::from_iter(
            names
                .filter(|name| name.starts_with(char::is_lowercase) && !is_used(name))
                .map(str::to_owned),
        );
        for name in unused {
            *line = line.replace(&format!("{name}: "), &format!("_{name}: "));
        }
    }
}

/// The brackets that open on the first line and all that they hold, as one line, and how many lines
/// that replaces. A line that closes them and opens others, such as `} else {`, is joined too.
fn joined(lines: &[String]) -> Option<(String, usize)> {
    let first = lines.first().filter(|line| {
        line.ends_with(['{', '('])
            && !line.starts_with("impl")
            && !line.trim_start().starts_with(')')
    })?;
    let (mut line, mut best) = (first.clone(), None);
    for (at, next) in lines.iter().enumerate().skip(1) {
        let (code, depth) = (next.trim_start(), indent(next).checked_sub(indent(first)));
        let closes = depth == Some(0) && code.starts_with(['}', ')']);
        if !closes && (depth != Some(4) || code.ends_with(['{', '('])) {
            break;
        }
        if closes && line.ends_with(',') {
            line.pop();
        }
        if !line.ends_with('(') && !code.starts_with(')') {
            line.push(' ');
        }
        line += code;
        if line.len() > LONGEST_JOINED_LINE {
            break;
        }
        // An `else` that does not fit leaves its `if` as it was.
        if closes && !code.ends_with("else {") {
            best = Some((line.clone(), at + 1));
        }
        if closes && !code.ends_with(['{', '(']) {
            break;
        }
    }
    best
}
