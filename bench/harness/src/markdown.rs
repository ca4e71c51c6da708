//! Tables that read well in a terminal and can be pasted into the docs.

/// Formats `rows`, of which the first is the header. The first column is aligned left and the
/// others right.
pub fn markdown_table(rows: &[Vec<String>]) -> String {
    let columns = rows.first().map_or(0, Vec::len);
    let width = |column: usize| {
        rows.iter()
            .map(|row| row[column].chars().count())
            .fold(3, usize::max)
    };
    let widths: Vec<usize> = (0..columns).map(width).collect();
    let rule = widths
        .iter()
        .enumerate()
        .map(|(column, &width)| match column {
            0 => "-".repeat(width),
            _ => format!("{:->width$}", ":"),
        });

    let mut rows = rows.to_vec();
    rows.insert(1, rule.collect());
    let line = |row: &Vec<String>| {
        let cells =
            row.iter()
                .zip(&widths)
                .enumerate()
                .map(|(column, (cell, &width))| match column {
                    0 => format!("| {cell:<width$} "),
                    _ => format!("| {cell:>width$} "),
                });
        cells.collect::<String>() + "|\n"
    };
    rows.iter().map(line).collect()
}

/// Three significant digits, or the whole number if it has more.
pub fn figure(number: f64) -> String {
    match number {
        ..10.0 => format!("{number:.2}"),
        ..100.0 => format!("{number:.1}"),
        _ => format!("{number:.0}"),
    }
}

pub fn cells<const N: usize>(texts: [&str; N]) -> Vec<String> {
    texts.map(String::from).into()
}

/// Each row starts with a label, which has no heading.
pub fn print_table(title: &str, headings: &[&str], rows: impl IntoIterator<Item = Vec<String>>) {
    let header = [""].iter().chain(headings).map(|&heading| heading.into());
    let rows: Vec<_> = [header.collect()].into_iter().chain(rows).collect();
    println!("### {title}\n\n{}", markdown_table(&rows));
}
