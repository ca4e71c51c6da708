//! The arrays and pools of a column, for the library and for standalone tables alike.

use super::value::Scope;
use super::writer::Writer;
use crate::model::{Origin, Type, ValueColumn};
use perfect_map_solver::PackedColumn;

/// A column of the macro that lists a table's rows, from which rustc builds that column's data.
#[derive(Clone)]
pub struct Listed {
    /// The macro's path.
    pub rows: String,
    /// Matches one row.
    pub pattern: &'static str,
    /// The column's variable in the pattern.
    pub variable: &'static str,
}

/// A macro's rule that makes a column of the rows, and the macro that has them.
pub struct Projection<'a> {
    rows: &'a str,
    rule: String,
}

impl Listed {
    pub fn array(&self) -> Projection<'_> {
        self.project(&format!("[$({}),*]", self.variable))
    }

    /// The column must be text.
    pub fn pool(&self, pool: &PackedColumn) -> Projection<'_> {
        let (padding, item) = ("\\0".repeat(pool.padding()), self.variable);
        self.project(&match pool.padding() {
            0 => format!("::core::concat!($({item}),*)"),
            _ => format!("::core::concat!(\"{padding}\", $({item},)* \"{padding}\")"),
        })
    }

    fn project(&self, body: &str) -> Projection<'_> {
        Projection {
            rows: &self.rows,
            rule: format!("($({},)*) => {{ {body} }}", self.pattern),
        }
    }
}

impl Writer<'_> {
    /// Writes an array expression of `values`.
    pub fn values(&mut self, values: &ValueColumn, scope: Scope, listed: Option<&Listed>) {
        match (values.value_type(), listed) {
            (_, Some(listed)) => self.project(listed.array()),
            (Type::Expression(Origin::Macro { items, .. }), _) => self.put(&format!("[{items}]")),
            (of, None) => self.array(values.iter().map(|item| scope.value(item, of))),
        }
    }

    /// Writes the literal that holds all of a pool of text or bytes.
    pub fn pool(&mut self, pool: &PackedColumn, of: &Type, listed: Option<&Listed>) {
        match (of, listed) {
            (_, Some(listed)) => self.project(listed.pool(pool)),
            (Type::Text, None) => self.text(&String::from_utf8_lossy(pool.view().pool)),
            (_, None) => self.bytes(pool.view().pool),
        }
    }

    /// Writes a projection as an expression.
    pub fn project(&mut self, Projection { rows, rule }: Projection<'_>) {
        self.nest("{", "}", |w| {
            w.line("#[allow(unknown_lints, edition_2024_expr_fragment_specifier)]");
            w.line("macro_rules! perfect_map_column");
            w.nest(" {", "}", |w| w.line(&rule));
            w.line(&format!("{rows}!(perfect_map_column)"));
        });
    }

    /// Writes a `static` of a table's own module, which starts with `head`. Its value is the
    /// projection if there is one, and otherwise what `literal` writes.
    #[cfg(feature = "files")]
    pub fn declare(
        &mut self,
        head: &str,
        projection: Option<Projection<'_>>,
        literal: impl FnOnce(&mut Self),
    ) {
        if let Some(Projection { rows, rule }) = projection {
            self.line(&format!("macro_rules! project {{ {rule} }}"));
            return self.line(&format!("{head}{rows}!(project);"));
        }
        self.line(head);
        literal(self);
        self.put(";");
    }
}
