//! Files that the first release generated, one for each plan and layout, must answer rightly for
//! ever. Never edit or regenerate those in `tables/` and `answers/`: `SHA256SUMS` guards them.

#[macro_use]
#[path = "../frozen/mod.rs"]
mod frozen;

use frozen::{check, check_formula, check_members, number, word};

common_tables!();

const NINE_MEBIBYTES: usize = 9 << 20;

/// Stands in `four_byte_offsets.rs` for each run of `x` that the generator wrote out in full.
macro_rules! nine_mebibytes {
    () => {
        nine_mebibytes!([o o o o] include_str!("filler.txt"))
    };
    ([] $text:expr) => { $text };
    ([o $($more:tt)*] $text:expr) => {
        nine_mebibytes!([$($more)*] concat!($text, $text, $text, $text, $text, $text, $text, $text))
    };
}

frozen! {
    thousands_records {
        check_formula(2000, |position| TABLE.get(&word(position)).copied());
        assert!(TABLE.values().copied().eq(0..2000));
    }
    thousands_packed {
        assert_eq!(TABLE.keys.offsets.width, 3);
        check_formula(4000, |position| TABLE.get(&word(position)).copied());
        assert!(TABLE.keys().eq((0..4000).map(word)));
    }
    thousands_integers {
        check_formula(3000, |position| TABLE.get_index(&number(position)));
        assert!(TABLE.values().copied().eq(0..3000));
    }
    four_byte_offsets {
        assert_eq!(TABLE.values.offsets.width, 4);
        let long = "x".repeat(NINE_MEBIBYTES);
        assert!(TABLE.get("long") == Some(&long) && TABLE.get("longer") == Some(&(long + "z")));
        assert_eq!([TABLE.get("short"), TABLE.get("lon")], [Some("y"), None]);
    }
    bloom_integers {
        check_members(answers!(direct), |key| TABLE.contains(&key));
    }
}
