//! The macros, used as a program would use them.
#![cfg(feature = "macros")]

mod conditions;
mod constant_plans;
mod constants;
mod dependencies;
mod diagnostics;
mod hygiene;
mod keys;
mod matching;
mod names;
mod struct_keys;
mod values;

/// Builds a map under each strategy, and holds both to the list that they were written from.
macro_rules! assert_table {
    ($key_type:ty, [$($key:expr => $value:expr),* $(,)?], absent: [$($absent:expr),* $(,)?]) => {{
        static TABLES: [perfect_map::Map<$key_type, i32>; 2] = [
            perfect_map::perfect_map! { $($key => $value),* },
            perfect_map::perfect_map! { #![strategy = "fks"] #![seed = 7] $($key => $value),* },
        ];
        let entries: &[($key_type, i32)] = &[$(($key, $value)),*];
        for table in &TABLES {
            assert!(table.entries().eq(entries.iter().map(|(key, value)| (key, value))));
            $(assert_eq!(table.get(&$key), Some(&$value), "{}", stringify!($key));)*
            $(assert_eq!(table.get(&$absent), None, "{}", stringify!($absent));)*
        }
    }};
}
use assert_table;
