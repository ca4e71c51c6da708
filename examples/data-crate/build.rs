//! Turns `elements.csv` into a record table whenever that file changes.

use perfect_map_codegen::{Error, Table};

fn main() -> Result<(), Error> {
    Table::from_path("elements.csv")?
        .standalone()
        .name("ELEMENTS")
        .struct_name("Element")
        .index("number:u8")
        .index("symbol")
        .index("name")
        .index("other_names:list:str")
        .group("category:enum")
        .write_to_out_dir("elements.rs")
}
