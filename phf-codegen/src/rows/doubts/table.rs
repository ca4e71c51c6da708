//! Doubts about a table as a whole, which its first rows raise.

use crate::error::{Error, quoted};
use crate::input::csv::header::{self, is_number};
use crate::input::{Form, Row, line};
use crate::model::Type;
use crate::options::{Format, Header, Setting};
use crate::rows::cell::{CellReader, Notation};
use crate::rows::schema::Column;
use crate::rows::{Rows, Schema, stop_if};

pub(super) fn check(sample: &[Row], schema: &Schema, rows: &Rows) -> Result<(), Error> {
    let (syntax, sheet) = (&rows.request.syntax, &rows.file.sheet);
    let is_delimited = matches!(syntax.format, Format::Csv | Format::Tsv);
    let key = &schema.keys[0].members[0];
    let is_text = key.cell_type.base.is_string() || matches!(key.cell_type.base, Type::Enum(_));
    let is_unsplit = match syntax.format {
        Format::Lines => syntax.options.format.is_none(),
        _ => is_delimited && syntax.delimiter.is_none() && sheet.columns().len() == 1,
    };
    if is_unsplit && is_text && !key.cell_type.list && key.cell_type.notation == Notation::Plain {
        check_hidden_columns(sample, syntax.format)?;
    }
    if let Some(first) = sheet.presumed_header() {
        check_header(first, sample, schema, rows)?;
    }
    if is_delimited && syntax.options.header != Some(Header::Absent) {
        check_row_numbers(sample, key, rows)?;
        if !syntax.options.is_verbatim() && syntax.options.conditions.is_empty() {
            check_units(sample)?;
        }
    }
    schema
        .keys
        .iter()
        .try_for_each(|key| check_range_ends(&key.members[0], schema, rows))
}

/// The first row is the header only if it stands out. The types that options give are the best evidence.
fn check_header(first: &Row, below: &[Row], schema: &Schema, rows: &Rows) -> Result<(), Error> {
    let is_letter =
        |row: &Row, index| matches!(row.cell(index).text, [byte] if byte.is_ascii_alphabetic());
    let mut cells = CellReader::new(&rows.request.syntax);
    let is_like_data = |column: &Column| match column.cell_type.base {
        Type::Enum(_) | Type::Expression(_) => None,
        Type::Text | Type::Bytes if column.cell_type.notation != Notation::Hex => None,
        _ if column.index == Row::LINE || first.cell(column.index).text.is_empty() => None,
        // `y` and `n` are names of columns too.
        Type::Bool
            if is_letter(first, column.index)
                && !below.iter().any(|row| is_letter(row, column.index)) =>
        {
            Some(false)
        }
        // A number that is out of range is still no column's name.
        _ => Some(is_number(first.cell(column.index).text) || cells.value(column, first).is_ok()),
    };
    let typed = Vec::from_iter(schema.columns().filter_map(is_like_data));
    let is_header = match typed.contains(&false) {
        true => header::reads_as_names(first),
        false => typed.is_empty() && header::stands_out(first, below),
    };
    if is_header {
        return Ok(());
    }
    let mut error = Error::input("the first row may be data as well as a header").at(first.offset);
    if let Some(mark) = line::comment_mark(first.cell(0).text) {
        error = error.pass(Setting::comment(mark), "if it is a comment");
    }
    error = error.pass(Setting::no_header(), "if it is data");
    error = match below.is_empty() && !rows.request.options().allow_empty {
        true => error.pass_all(
            [Setting::header(), Setting::allow_empty()],
            "if it names the columns of an empty table",
        ),
        false => error.pass(Setting::header(), "if it names the columns"),
    };
    if below
        .iter()
        .any(|row| row.filled_len() > first.filled_len())
    {
        let line = rows.text.place(first.offset).map_or(1, |place| place.line);
        error = error.pass(Setting::skip_lines(line), "if it is a title");
    }
    Err(error)
}

/// Data frames are saved with their row numbers in front, in a column that has no name.
fn check_row_numbers(sample: &[Row], key: &Column, rows: &Rows) -> Result<(), Error> {
    let is_default =
        rows.request.keys.is_empty() && rows.request.indexes.is_empty() && key.index == 0;
    match (rows.file.sheet.columns(), sample) {
        ([first, second, ..], [row, ..])
            if is_default
                && matches!(&*first.name, "" | "Unnamed: 0")
                && sample.iter().all(|row| is_number(row.cell(0).text)) =>
        {
            Err(
                Error::input("the first column has no name, and may only number the rows")
                    .at(row.offset)
                    .pass(
                        Setting::key(if second.name.is_empty() {
                            "2"
                        } else {
                            &second.name
                        }),
                        "or name another column for the keys",
                    )
                    .pass(Setting::key(1), "if the numbers are the keys"),
            )
        }
        _ => Ok(()),
    }
}

/// Refuses a row of units or of dashes right below the header, above numbers.
fn check_units(sample: &[Row]) -> Result<(), Error> {
    let [row, below @ ..] = sample else {
        return Ok(());
    };
    let is_dashes = |text: &[u8]| text.len() > 2 && text.iter().all(|byte| b"-=:".contains(byte));
    let label = row.cell(0).text;
    let is_label = matches!(label, [] | [b'-'] | [b'(', .., b')'] | [b'[', .., b']'])
        || label.to_ascii_lowercase().starts_with(b"unit") && label.len() < 6;
    let is_unit = |index| {
        let text = row.cell(index).text;
        !text.is_empty()
            && !is_number(text)
            && !below.is_empty()
            && below.iter().all(|row| is_number(row.cell(index).text))
    };
    let is_rule = row.len() > 1 && row.cells().all(|cell| is_dashes(cell.text));
    if !(is_rule || (is_label && (1..row.len()).any(is_unit))) {
        return Ok(());
    }
    Err(
        Error::input("this row seems to belong to the header, as one of units does")
            .at(row.offset)
            .pass(
                Setting::r#where(format!("1!={}", String::from_utf8_lossy(label))),
                "to drop it",
            )
            .pass(Setting::no_trim(), "if it is a row like any other"),
    )
}

/// Refuses a column of ranges that has only single keys, where the next column could hold their last ends.
fn check_range_ends(key: &Column, schema: &Schema, rows: &Rows) -> Result<(), Error> {
    let (of, next) = (&key.cell_type, key.index.saturating_add(1));
    let is_meant = schema
        .values
        .iter()
        .any(|value| value.index == next && (value.is_typed || !rows.request.values.is_empty()));
    if !of.range
        || of.list
        || key.last_index.is_some()
        || is_meant
        || rows.request.syntax.format == Format::Ucd
    {
        return Ok(());
    }
    let both = Column {
        last_index: Some(next),
        ..key.clone()
    };
    let (mut first, mut are_ends) = (None, true);
    rows.each(&mut |row| {
        first.get_or_insert(row.offset);
        are_ends &= both.range(key.cell(row), row).is_ok();
        Ok(stop_if(!are_ends))
    })?;
    let Some(offset) = first.filter(|_| are_ends) else {
        return Ok(());
    };
    let name = |index: usize| {
        Some(rows.file.sheet.columns()[index].name.clone())
            .filter(|name| !name.is_empty())
            .unwrap_or((index + 1).to_string())
    };
    let (start, end, of) = (name(key.index), name(next), of.name());
    Err(Error::input(format!("no cell of column {} is a range, and column {} may hold the last ends", quoted(&start), quoted(&end)))
        .at(offset)
        .help(format!("choose the column as {start}..{end}:{of} if it does, or as {start}..{start}:{of} for single keys")))
}

/// Refuses whole lines as keys where most of them hold one separator between two cells.
fn check_hidden_columns(sample: &[Row], format: Format) -> Result<(), Error> {
    let is_data = |row: &&Row| {
        row.cell(0).form == Form::Bare && line::comment_mark(row.cell(0).text).is_none()
    };
    let lines = Vec::from_iter(
        sample
            .iter()
            .filter(is_data)
            .map(|row| (row.offset, String::from_utf8_lossy(row.cell(0).text))),
    );
    let whole = |error: Error| match format {
        Format::Lines => error.pass(Setting::format("lines"), "if each whole line is a key"),
        _ => error.pass(
            Setting::delimiter(if format == Format::Tsv { "\t" } else { "," }),
            "if there is only one column",
        ),
    };
    for mark in [
        "\t",
        ",",
        ";",
        "|",
        "^",
        "->",
        "=>",
        "\u{2192}",
        "=",
        ": ",
        "\u{1f}",
        "~",
        "whitespace",
    ] {
        let split = Vec::from_iter(
            lines
                .iter()
                .filter(|(_, line)| separates(mark, line, lines.len() == 1)),
        );
        // A header may lack the numbers that show a separator. A tab is hardly ever text.
        let is_most = 4 * (split.len() + usize::from(lines.len() > 2)) > 3 * lines.len()
            || (mark == "\t" && 10 * split.len() > lines.len());
        let Some((offset, line)) = split
            .first()
            .filter(|_| is_most && (lines.len() > 1 || mark != "whitespace"))
        else {
            continue;
        };
        let mark = if mark == "\t" && split.iter().any(|(_, line)| line.contains("\t\t")) {
            "whitespace"
        } else {
            mark.trim_end_matches(' ')
        };
        let shown = if mark == "whitespace" {
            "white space".into()
        } else {
            quoted(mark)
        };
        let mut error = Error::input(format!(
            "each whole line would be a key, though {shown} seems to separate cells"
        ))
        .at(*offset);
        if lines.len() == 1 && format == Format::Lines {
            error = error.pass_all(
                [Setting::key_type("list:str"), Setting::list_separator(mark)],
                "if each part is a key",
            );
        }
        let has_header = format != Format::Lines
            || header::is_usual_heading(
                line.split(mark)
                    .next()
                    .unwrap_or_default()
                    .trim()
                    .as_bytes(),
            );
        let settings = [Setting::delimiter(mark)]
            .into_iter()
            .chain((!has_header).then(Setting::no_header));
        return Err(whole(
            error.pass_all(Vec::from_iter(settings), "if they are columns"),
        ));
    }
    let is_quoted = |line: &str| {
        line.len() > 2 && line.starts_with('"') && line.trim_end_matches(',').ends_with('"')
    };
    let is_listed = |line: &str| is_quoted(line) || (line.len() > 1 && line.ends_with(','));
    if format == Format::Lines
        && lines.len() > 1
        && lines.iter().rev().skip(1).all(|(_, line)| is_listed(line))
        && is_listed(&lines[0].1)
    {
        let error =
            Error::input("the quotes or commas around these lines would be part of the keys")
                .at(lines[0].0);
        return Err(whole(error.pass_all(
            [Setting::format("csv"), Setting::no_header()],
            "to remove them",
        )));
    }
    Ok(())
}

/// Whether `mark` stands between two cells of `line`, rather than in a name, an operator or a URL.
fn separates(mark: &str, line: &str, is_only_line: bool) -> bool {
    let is_value = |word: &str| {
        let is_code = word.starts_with(|c: char| c.is_ascii_digit())
            && word.len() > 3
            && word.bytes().all(|byte| byte.is_ascii_hexdigit());
        is_number(word.as_bytes()) || is_code || word.parse::<std::net::IpAddr>().is_ok()
    };
    if mark == "whitespace" {
        // Single spaces separate the words of a name too, but a name seldom starts or ends with a number.
        let ends = line.split_once(' ').zip(line.rsplit_once(' '));
        return line.contains("  ")
            || ends.is_some_and(|((first, _), (_, last))| is_value(first) || is_value(last));
    }
    let has_text = |part: &str| part.contains(char::is_alphanumeric);
    line.split_once(mark)
        .is_some_and(|(before, after)| match mark {
            "\t" => true,
            // As in `Smith, John` and `Alien: Covenant`.
            "," if after.starts_with(' ') => {
                has_text(before)
                    && (is_value(after.trim()) || (is_only_line && after.contains(',')))
            }
            ": " => {
                !before.contains(' ') && has_text(before) && !after.starts_with(char::is_uppercase)
            }
            _ => {
                has_text(before)
                    && has_text(after)
                    && !before.contains(['?', '('])
                    && !before.contains("://")
            }
        })
}
