//! The bytes of a file's optional sections.

use perfect_map_core::file::layout::Section;
use std::collections::BTreeMap;

/// Zeros around a pool's items. Reading a short text checks the bytes near it too, and is faster
/// where those are ASCII.
const BEFORE_ITEMS: usize = 8;
const AFTER_ITEMS: usize = 32;

/// The section of a pool whose items `write` appends, which take under 4 GiB. Empty if there are none.
pub fn pool<T>(
    items: impl ExactSizeIterator<Item = T>,
    mut write: impl FnMut(T, &mut Vec<u8>),
) -> Vec<u8> {
    if items.len() == 0 {
        return Vec::new();
    }
    let mut section = (items.len() as u32).to_le_bytes().to_vec();
    let items_at = 4 * (1 + items.len());
    section.resize(items_at + BEFORE_ITEMS, 0);
    for (number, item) in (1..).zip(items) {
        let offset = (section.len() - items_at) as u32;
        section[4 * number..][..4].copy_from_slice(&offset.to_le_bytes());
        write(item, &mut section);
    }
    section.extend([0; AFTER_ITEMS]);
    section
}

/// The list of the sections, and then their bytes. Empty if they all are.
pub fn joined(mut sections: BTreeMap<Section, Vec<u8>>) -> Vec<u8> {
    sections.retain(|_, bytes| !bytes.is_empty());
    let Some((&last, _)) = sections.last_key_value() else {
        return Vec::new();
    };
    let count = last as usize + 1;
    let mut joined = (count as u64).to_le_bytes().to_vec();
    for number in 0..count {
        let so_far = sections.iter().take_while(|it| *it.0 as usize <= number);
        let end = 8 * (1 + count) + so_far.map(|(_, bytes)| bytes.len()).sum::<usize>();
        joined.extend((end as u64).to_le_bytes());
    }
    sections.values().for_each(|bytes| joined.extend(bytes));
    joined
}
