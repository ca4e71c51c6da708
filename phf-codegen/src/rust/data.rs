//! The arrays and pools of a column, for the library and for standalone tables alike.

use super::value::Scope;
use super::writer::Writer;
use crate::model::{Origin, Type, ValueColumn};
use perfect_map_solver::PackedColumn;

/// The macro that lists a table's rows. From outside it is reached by its path, since its name alone
/// would clash with that of a table in a module above.
pub const ROWS_MACRO: &str = "perfect_map_rows";

/// To promote a borrow, rustc moves the rest of its basic block, and an array literal is one block.
/// That takes quadratic time unless a call ends the block after every so many borrows.
const BORROWS_IN_BLOCK: usize = 1024;
const END_OF_BLOCK: &str = r#"/* A call keeps rustc's time linear. */ let _ = "".len();"#;

/// A column of [`ROWS_MACRO`], from which rustc builds that column's data.
#[derive(Clone, Copy)]
pub struct Listed<'a> {
    /// The macro's module, if the column stands outside it.
    pub module: Option<&'a str>,
    /// Matches one row.
    pub pattern: &'static str,
    /// The column's variable in the pattern.
    pub variable: &'static str,
}

impl Writer<'_> {
    /// Writes an array expression of `values`.
    pub fn values(&mut self, values: &ValueColumn, scope: Scope, listed: Option<Listed>) {
        let of = values.value_type();
        self.items(of, listed, values.iter().map(|item| scope.value(item, of)));
    }

    /// Writes an array of the type `of`. It reads `items` only if no macro has them.
    pub fn items(
        &mut self,
        of: &Type,
        listed: Option<Listed>,
        items: impl Iterator<Item = String>,
    ) {
        let (may_borrow, mut borrows) = (of.has_pointers() && !of.is_string(), 0);
        let end_blocks = |item: String| {
            let is_borrow = may_borrow && item.contains('&');
            borrows += usize::from(is_borrow);
            match is_borrow && borrows % BORROWS_IN_BLOCK == 0 {
                true => format!("{{ {END_OF_BLOCK} {item} }}"),
                false => item,
            }
        };
        match (of, listed) {
            (_, Some(listed)) => self.project(listed, &format!("[$({}),*]", listed.variable)),
            (Type::Expression(Origin::Macro { items, .. }), _) => self.put(&format!("[{items}]")),
            (_, None) => self.array(items.map(end_blocks)),
        }
    }

    /// Writes the literal that holds all of a pool of text or bytes. Only text can be listed.
    pub fn pool(&mut self, pool: &PackedColumn, of: &Type, listed: Option<Listed>) {
        match (of, listed) {
            (_, Some(listed @ Listed { variable, .. })) => {
                let parts = match &*"\\0".repeat(pool.padding()) {
                    "" => format!("$({variable}),*"),
                    padding => format!("\"{padding}\", $({variable},)* \"{padding}\""),
                };
                self.project(listed, &format!("::core::concat!({parts})"));
            }
            (Type::Text, None) => self.text(&String::from_utf8_lossy(pool.view().pool)),
            (_, None) => self.bytes(pool.view().pool),
        }
    }

    /// Writes a block that makes the expression `body` of the listed rows.
    fn project(&mut self, listed: Listed, body: &str) {
        let rule = format!("($({},)*) => {{ {body} }}", listed.pattern);
        self.nest("{", "}", |w| match listed.module {
            None => w.code(&format!(
                "macro_rules! column {{ {rule} }}\n{ROWS_MACRO}!(column)"
            )),
            // Here the user's expressions may call macros of any plain name.
            Some(module) => w.code(&format!(
                "#[allow(unknown_lints, edition_2024_expr_fragment_specifier)]\n\
                 macro_rules! perfect_map_column {{ {rule} }}\n\
                 {module}::{ROWS_MACRO}!(perfect_map_column)"
            )),
        });
    }
}
