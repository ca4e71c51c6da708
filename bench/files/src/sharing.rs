//! What text values cost where there are only a few distinct ones.

use anyhow::Result;
use harness::{Bound, Targets, word_like_keys};
use perfect_map_codegen::pack::Builder;

const CATEGORIES: usize = 20;

pub fn measure(hosts: usize, targets: &mut Targets) -> Result<()> {
    let (mut texts, mut numbers) = (Builder::<str, str>::new(), Builder::<str, u8>::new());
    for (row, word) in word_like_keys(hosts).iter().enumerate() {
        let (host, category) = (format!("{word}.example"), row % CATEGORIES);
        texts.insert(&host, &format!("category number {category}"))?;
        numbers.insert(&host, category as u8)?;
    }
    targets.add(
        format!("{hosts} hosts with {CATEGORIES} categories: the size as text, over that as `u8`"),
        texts.into_bytes()?.len() as f64 / numbers.into_bytes()?.len() as f64,
        Bound::AtMost(1.05),
    );
    Ok(())
}
