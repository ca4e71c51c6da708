//! Tables whose keys are not plain literals, and what each is held against.

use harness::{KeySet, Module};

use crate::form::Form;

pub fn constants(set: &KeySet) -> String {
    let key_type = set.key_type.rust_type();
    let (mut constants, mut entries) = (String::new(), String::new());
    for (position, (key, value)) in set.entries().enumerate() {
        let literal = set.key_type.literal(key);
        constants += &format!("const KEY_{position}: {key_type} = {literal};\n");
        entries += &format!("KEY_{position} => {value},\n");
    }
    constants + &table(key_type, &format!("<{key_type}, u32>\n{entries}"))
}

/// Every fourth variant is left out of the table, so that there are misses. The last one is in it,
/// or `match` would have to branch on a range.
pub fn variants(form: Form, set: &KeySet) -> Module<'_, Form> {
    let count = set.keys.len() + (set.keys.len() - 1) / 3;
    let (absent, present): (Vec<_>, Vec<_>) = (0..count).partition(|number| number % 4 == 3);
    let list = |numbers: &[usize], prefix: &str| -> String {
        numbers
            .iter()
            .map(|number| format!("{prefix}V{number}, "))
            .collect()
    };
    let arms = |opening: &str, closing: &str| -> String {
        let arm = |(number, (_, value))| format!("Kind::V{number} => {opening}{value}{closing},\n");
        present.iter().zip(set.entries()).map(arm).collect()
    };

    let all = list(&Vec::from_iter(0..count), "");
    let mut items = format!("#[derive(Clone, Copy, perfect_map::Key)] enum Kind {{ {all} }}\n");
    let lookup = if form == Form::EnumMatch {
        format!("match key {{\n{}_ => None }}", arms("Some(", ")"))
    } else {
        items += &table("Kind", &format!("<Kind, u32>\n{}", arms("", "")));
        "TABLE.get(&key).copied()".to_owned()
    };
    let (name, present, absent) = (set.name, list(&present, "Kind::"), list(&absent, "Kind::"));
    let setup = format!(
        "let keys = crate::converted::as_variants(queries, {name:?}, &[{present}], &[{absent}]);"
    );
    Module::with_setup(set, form, &items, &setup, &lookup)
}

pub fn unicase(form: Form, set: &KeySet) -> Module<'_, Form> {
    let mut setup = "let keys = crate::converted::in_both_cases(queries);\n".to_owned();
    let key_type = "UniCase<&str>";
    let (items, table) = if form == Form::UniCaseFxHash {
        let entry = |(key, value)| format!("({key:?}, {value}),\n");
        let entries: String = set.entries().map(entry).collect();
        setup += "let table = &*TABLE;";
        let items = format!(
            "static ENTRIES: &[(&str, u32)] = &[\n{entries}];
            static TABLE: std::sync::LazyLock<rustc_hash::FxHashMap<{key_type}, u32>> =
                std::sync::LazyLock::new(|| {{
                    ENTRIES.iter().map(|&(key, value)| (UniCase::ascii(key), value)).collect()
                }});"
        );
        (items, "table")
    } else {
        let entry = |(key, value)| format!("UniCase::ascii({key:?}) => {value},\n");
        let entries: String = set.entries().map(entry).collect();
        (table(key_type, &entries), "TABLE")
    };
    let items = format!("use unicase::UniCase;\n{items}");
    let lookup = format!("{table}.get(&UniCase::new(key)).copied()");
    Module::with_setup(set, form, &items, &setup, &lookup)
}

fn table(key_type: &str, body: &str) -> String {
    format!(
        "static TABLE: perfect_map::Map<{key_type}, u32> = perfect_map::perfect_map! {{ {body} }};"
    )
}
