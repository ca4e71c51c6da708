//! What a plan answers.

/// A place in a table's columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row(pub usize);

/// The only row that could hold a query.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub row: Row,
    /// If false, the caller must still compare the query with that row's key.
    pub is_certain: bool,
}
