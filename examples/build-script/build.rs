//! Turns `ports.csv` into a map whenever that file changes.

use perfect_map_codegen::{Error, Table};

fn main() -> Result<(), Error> {
    Table::from_path("ports.csv")?
        .name("SERVICES")
        .struct_name("Service")
        .value("port:u16")
        .value("encrypted:bool")
        .ignore_case()
        .write_to_out_dir("services.rs")
}
