//! The tables of published crates, against ours of the same data. Both must give the same answers.

use anyhow::{Result, ensure};
use harness::{Bound, Targets, figure, print_table};

use crate::cost::output_of;
use crate::subject::Subject;
use crate::workshop::Workshop;

const DEPENDENCIES: &str = r#"
deunicode = "1.6"
mime_guess = "2.0"
unicode-normalization = "0.1"
"#;

struct Port {
    name: &'static str,
    /// The arguments of `generate`, for key files that `published/export.rs` writes.
    tables: &'static [&'static str],
    /// The body of a lookup in the crate, and in our tables.
    lookups: [&'static str; 2],
}

const PORTS: [Port; 3] = [
    Port {
        name: "unicode-normalization",
        tables: &[
            "canonical.csv --name CANONICAL --key 1:hex:char --value 2:list:hex:char",
            "compatible.csv --name COMPATIBLE --key 1:hex:char --value 2:list:hex:char",
            "variants.csv --name VARIANTS --key 1:hex:char --value 2:list:hex:char",
            "classes.csv --name CLASSES --key 1:hex:char --value 2:u8",
            "marks.csv --name MARKS --key 1:hex:char",
            "compositions.csv --name COMPOSITIONS --key 1:hex:char --key 2:hex:char --value 3:hex:char",
        ],
        lookups: [
            "use unicode_normalization::char::*;
            let (c, mut sum) = (code_point(line, 0), 1);
            decompose_canonical(c, |part| sum = digest([sum, part.into()]));
            decompose_compatible(c, |part| sum = digest([sum, part.into()]));
            decompose_cjk_compat_variants(c, |part| sum = digest([sum, part.into()]));
            let composed = compose(c, code_point(line, 1)).unwrap_or_default();
            digest([sum, canonical_combining_class(c).into(), is_combining_mark(c).into(), composed.into()])",
            "let (c, mut sum) = (code_point(line, 0), 1);
            let itself = [c];
            let canonical = CANONICAL.get_or(&c, &itself);
            for parts in [canonical, COMPATIBLE.get_or(&c, canonical), VARIANTS.get_or(&c, &itself)] {
                parts.iter().for_each(|&part| sum = digest([sum, part.into()]));
            }
            let composed = COMPOSITIONS.get_or(&(c, code_point(line, 1)), '\\0');
            digest([sum, CLASSES.get_or(&c, 0).into(), MARKS.contains(&c).into(), composed.into()])",
        ],
    },
    Port {
        name: "deunicode",
        tables: &["ascii.csv --key 1:hex:char --no-trim"],
        lookups: [
            "deunicode::deunicode_char(code_point(line, 0)).map_or(0, |text| digest(text.bytes()))",
            "TABLE.get(&code_point(line, 0)).map_or(0, |text| digest(text.bytes()))",
        ],
    },
    Port {
        name: "mime_guess",
        tables: &[
            "types.csv --name TYPES --key 1 --value 2:list:str --ignore-case",
            "types.csv --name EXTENSIONS --key 2:list:str --value 1 --duplicates collect --ignore-case",
        ],
        lookups: [
            "let extensions = mime_guess::get_mime_extensions_str(line).unwrap_or_default();
            let texts = mime_guess::from_ext(line).iter_raw().chain(extensions.iter().copied());
            digest(texts.map(|text| digest(text.bytes())))",
            "let types = TYPES.get(line).into_iter().flat_map(|list| list.iter().map(|text| digest(text.bytes())));
            let extensions = EXTENSIONS.get(line).into_iter().flat_map(|list| list.iter());
            digest(types.chain(extensions.map(|text| digest(text.bytes()))))",
        ],
    },
];

pub fn crates(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let subject = Subject::prepare(workshop, "published", DEPENDENCIES)?;
    subject.build(include_str!("../../published/export.rs"))?;
    output_of(&mut subject.program())?;

    let (mut rows, mut sum) = (Vec::new(), 0.0);
    for Port {
        name,
        tables,
        lookups,
    } in PORTS
    {
        let queries = format!("{name}.txt");
        let own = subject.measure("", lookups[0], &queries)?;
        let (mut row, mut best) = (vec![format!("`{name}`"), figure(own.bytes / 1e3)], f64::MAX);
        for layout in ["", "--compact"] {
            let table = |arguments| subject.generate(&format!("{arguments} --no-header {layout}"));
            let ours = subject.measure(
                &tables.iter().map(table).collect::<Result<String>>()?,
                lookups[1],
                &queries,
            )?;
            ensure!(
                ours.checksum == own.checksum,
                "our tables {layout} disagree with {name}"
            );
            row.push(figure(ours.bytes / 1e3));
            best = best.min(ours.bytes / own.bytes);
        }
        targets.add(
            format!("Our bytes ÷ those of `{name}`"),
            best,
            Bound::AtMost(1.0),
        );
        sum += best;
        rows.push(row);
    }
    targets.add("Their mean", sum / PORTS.len() as f64, Bound::AtMost(0.7));
    print_table(
        "KB that a stripped binary gains",
        &["Its own tables", "Ours", "Ours, compact"],
        rows,
    );
    Ok(())
}
