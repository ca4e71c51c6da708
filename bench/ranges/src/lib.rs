//! The tables as another crate has them.

/// Declares the module `$name`, of the three tables in one form.
#[macro_export]
macro_rules! tables {
    ($name:ident, $form:literal) => {
        pub mod $name {
            include!(concat!(env!("OUT_DIR"), "/", $form, "_XID_START.rs"));
            include!(concat!(env!("OUT_DIR"), "/", $form, "_XID_CONTINUE.rs"));
            include!(concat!(env!("OUT_DIR"), "/", $form, "_SCRIPTS.rs"));
        }
    };
}

tables!(exported, "library");
