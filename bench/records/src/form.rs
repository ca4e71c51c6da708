//! The tables that are made of each key set. The build script includes this file too.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    StandaloneMap,
    StandaloneIndex,
    StandaloneGaps,
    LibraryMap,
    LibraryIndex,
    LibraryGaps,
}

/// For each output: its name, a plain map, an index in which every row has a key, and one in which
/// some have none.
pub const OUTPUTS: [(&str, [Form; 3]); 2] = [
    (
        "standalone",
        [
            Form::StandaloneMap,
            Form::StandaloneIndex,
            Form::StandaloneGaps,
        ],
    ),
    (
        "library",
        [Form::LibraryMap, Form::LibraryIndex, Form::LibraryGaps],
    ),
];
