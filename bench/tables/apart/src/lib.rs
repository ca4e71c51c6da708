//! The contestants that cannot share a program with the others. The build script reads this file too.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Apart {
    Ptrhash,
    UnoptimisedDefault,
    UnoptimisedPacked,
    UnoptimisedPhf,
}

impl Apart {
    pub const ALL: [Self; 4] = [
        Self::Ptrhash,
        Self::UnoptimisedDefault,
        Self::UnoptimisedPacked,
        Self::UnoptimisedPhf,
    ];

    pub fn label(self) -> &'static str {
        match self {
            Self::Ptrhash => "ptrhash",
            Self::UnoptimisedDefault => "dev default",
            Self::UnoptimisedPacked => "dev packed",
            Self::UnoptimisedPhf => "dev phf",
        }
    }
}
