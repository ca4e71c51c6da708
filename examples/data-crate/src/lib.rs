//! The first eighteen chemical elements. `build.rs` makes the struct, the enum and the table from
//! `elements.csv`.
//!
//! ```
//! use data_crate::{Category, ELEMENTS, Element};
//!
//! let sodium = ELEMENTS.by_symbol("Na").unwrap();
//! assert_eq!(ELEMENTS.by_number(&11), Some(sodium));
//! assert_eq!(Element::named("Natrium"), Some(sodium));
//! assert_eq!(sodium.category.as_str(), "alkali metal");
//!
//! let noble_gases = ELEMENTS.by_category(&Category::NobleGas);
//! assert!(noble_gases.map(|element| element.symbol).eq(["He", "Ne", "Ar"]));
//! ```
#![no_std]

include!(concat!(env!("OUT_DIR"), "/elements.rs"));

impl Element {
    /// The element that has this name, or once had it.
    pub fn named(name: &str) -> Option<&'static Self> {
        ELEMENTS
            .by_name(name)
            .or_else(|| ELEMENTS.by_other_names(name))
    }
}
