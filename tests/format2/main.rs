//! Files of table format 2, one for each plan and layout, must answer rightly for ever. Never edit or
//! regenerate those in `tables/`: `SHA256SUMS` guards them.

#[macro_use]
#[path = "../frozen/mod.rs"]
mod frozen;

use frozen::{check, check_formula, check_members, number, word};

common_tables!();

/// The number of the range, out of 500 that start every 97 code points, which holds `c`.
fn range_of(c: char) -> Option<u32> {
    let (range, offset) = (c as u32 / 97, c as u32 % 97);
    (range < 500 && offset <= range % 50).then_some(range)
}

frozen! {
    rows_text {
        check_formula(1000, |position| TABLE.get(&word(position)).copied());
        assert!(TABLE.keys().eq((0..1000).map(word)));
    }
    rows_reordered {
        check_formula(300, |position| TABLE.get(&word(position)).copied());
        assert!(TABLE.keys().eq((0..300).map(word)));
    }
    rows_integers {
        check_formula(1000, |position| TABLE.get(&number(position)).copied());
    }
    thousands_packed {
        check_formula(10_001, |position| TABLE.get_index(&word(position)));
        assert!(TABLE.iter().eq((0..10_001).map(word)));
    }
    records {
        for position in 0..600 {
            let row = TABLE.rows().get(position);
            assert_eq!(row.map(|row| row.number), (position < 300).then(|| number(position)));
            assert_eq!([TABLE.by_word(&word(position)), TABLE.by_number(&number(position))], [row; 2]);
        }
        assert!(TABLE.by_parity(&"odd".parse().unwrap()).eq(TABLE.rows().iter().skip(1).step_by(2)));
    }
    ranges_chars {
        assert!(('\0'..'\u{20000}').all(|c| TABLE.get(&c).copied() == range_of(c).map(|range| (range % 7) as u8)));
    }
    ranges_set {
        assert!(('\0'..'\u{20000}').all(|c| TABLE.contains(&c) == range_of(c).is_some()));
    }
    ranges_wide {
        for range in 1..600_u16 {
            let first = (u64::from(range) << 50) + u64::from(range);
            let (last, value) = (first + (u64::from(range) << 30), Some(&range).filter(|_| range < 500));
            let answers = [first - 1, first, last, last + 1].map(|key| TABLE.get(&key));
            assert_eq!(answers, [None, value, value, None]);
        }
    }
}
