//! The one list of options. Each line gives a field of `Options`, a method of `Table`, a flag of the
//! command, its help, and its place in the command at the top of a generated file.

/// Calls the macro `$each` with the list.
///
/// Under a field stand the methods that set it: either one that takes a value, or switches that
/// exclude each other. The first paragraph of a method's documentation is the flag's help.
macro_rules! option_list {
    ($each:ident) => {
        $each! {
            Source {
                name: Option<String> {
                    /// The name of the static. By default, `TABLE`.
                    name(name: impl Into<String> as "TABLE");
                }
                output: Output {
                    /// Emits a `perfect_map::Map` or `Set`, in place of source that needs no crate.
                    ///
                    /// A `Table` does so unless it is made [`standalone`](Self::standalone).
                    library() = Output::Library;
                }
                compact: bool {
                    /// Lays the table out for size, not speed. It holds no pointer for any row.
                    ///
                    /// Numbers, structs and records are then given by value.
                    compact() = true;
                }
                library_path: Option<String> {
                    /// The path of the library, if the dependency is renamed. By default, `::perfect_map`.
                    phf_path(path: impl Into<String> as "PATH");
                }
                bloom_rate: Option<f64> {
                    /// Emits a Bloom filter with this false-positive rate, such as 0.01. It stores no keys.
                    ///
                    /// Its `contains` finds every key, and at most the share `rate` of all others.
                    ///
                    /// ```
                    /// let table = perfect_map_codegen::Table::from_bytes("blocked.txt", "ads.example\n");
                    /// let generated = table.bloom(0.01).generate()?;
                    /// assert!(generated.source().contains("pub static TABLE: ::perfect_map::BloomSet<str>"));
                    /// # Ok::<(), perfect_map_codegen::Error>(())
                    /// ```
                    bloom(rate: f64 as "RATE");
                }
                struct_name: Option<String> {
                    /// The name of the struct that several value columns give. By default, `TableValue`.
                    ///
                    /// The default follows the table's name: `MIME_TYPES` has `MimeTypesValue`.
                    struct_name(name: impl Into<String> as "NAME");
                }
                imports: Vec<String> {
                    /// Adds `use PATH;` to the source, for values that are Rust expressions.
                    import(path: impl Into<String> as "PATH");
                }
                derives: Vec<String> {
                    /// One more derive on the generated struct and enums, such as `serde::Serialize`.
                    derive(path: impl Into<String> as "PATH");
                }
                attributes: Vec<String> {
                    /// One more attribute on the generated struct and enums, such as `non_exhaustive`.
                    ///
                    /// `cfg_attr(feature = "serde", derive(serde::Serialize))` puts serde behind a feature.
                    attribute(text: impl Into<String> as "TEXT");
                }
            }
            KeyFile {
                format: Option<Format> {
                    /// The file's format. By default its extension decides, and an unknown one means lines.
                    format(format: Format as "FORMAT");
                }
                encoding: Option<String> {
                    /// The encoding of a file with no byte-order mark, such as `windows-1252`. By default, UTF-8.
                    encoding(label: impl Into<String> as "ENCODING");
                }
                delimiter: Option<String> {
                    /// The text between cells, `tab` or `whitespace`. By default `,` `;` tab or `|`.
                    delimiter(delimiter: impl Into<String> as "TEXT");
                }
                comments: Vec<String> {
                    /// Skips the lines that start with this text, or with a `tab`.
                    comment(prefix: impl Into<String> as "PREFIX");
                }
                inline_comments: Vec<String> {
                    /// Drops this and the rest of its line, outside quotes.
                    ///
                    /// The spaces before it go too, and a line that is left empty is skipped.
                    inline_comment(prefix: impl Into<String> as "PREFIX");
                }
                skip_lines: Option<usize> {
                    /// Skips this many lines at the top, and looks for no title below them.
                    skip_lines(count: usize as "N");
                }
                header: Option<Header> {
                    /// The first row names the columns, even if it looks like data.
                    header() = Some(Header::Present);
                    /// The first row is data.
                    no_header() = Some(Header::Absent);
                }
                ragged: bool {
                    /// Rows may differ in length. A missing cell is an empty one.
                    ragged() = true;
                }
                list_separator: Option<String> {
                    /// The separator between the items of a list. By default, white space.
                    list_separator(text: impl Into<String> as "TEXT");
                }
                quotes: Option<Quotes> {
                    /// Double quotes enclose cells, even where they could be text.
                    quotes() = Some(Quotes::Syntax);
                    /// Double quotes are characters like any other.
                    no_quotes() = Some(Quotes::Data);
                }
                spaces: Option<Spaces> {
                    /// Removes the white space around unquoted cells, even where it seems to matter.
                    trim() = Some(Spaces::Trim);
                    /// Takes cells exactly as written, with their spaces, comment marks and invisible characters.
                    no_trim() = Some(Spaces::Keep);
                }
                nulls: Vec<String> {
                    /// An unquoted cell with this text is empty, as with `NULL` or `n/a`.
                    null(text: impl Into<String> as "TEXT");
                }
                allow_empty: bool {
                    /// The table may have no rows.
                    allow_empty() = true;
                }
                decimal_mark: DecimalMark {
                    /// Floats are written like `12,5`.
                    decimal_comma() = DecimalMark::Comma;
                }
                pointer: Option<String> {
                    /// Where the table is in a JSON document, as a JSON pointer such as `/data/items`.
                    pointer(pointer: impl Into<String> as "POINTER");
                }
            }
            Columns {
                keys: Vec<String> {
                    /// The column of the keys: a name, a number from 1, `@line`, `/json/pointer` or `FIRST..LAST`. Several make a tuple.
                    ///
                    /// By default it is the first.
                    key(column: impl Into<String> as "COLUMN[:TYPE]");
                }
                key_type: Option<String> {
                    /// `str`, `rest`, `bytes`, `base64:bytes`, `char`, `bool`, an integer type, `ip`, `hex:T`, `enum`, `list:T` or `range:T`.
                    ///
                    /// By default the keys are text, unless JSON gives them another type.
                    key_type(name: impl Into<String> as "TYPE");
                }
                values: Vec<String> {
                    /// A column of values; several make a struct, whose fields `FIELD=` in front renames.
                    ///
                    /// By default, every column but the key's is one.
                    value(column: impl Into<String> as "COLUMN[:TYPE]");
                }
                value_type: Option<String> {
                    /// A key type, `f32`, `f64`, `TYPE?` for empty cells, or in source your own type for Rust expressions.
                    ///
                    /// It is the type of each value column that has none of its own.
                    value_type(name: impl Into<String> as "TYPE");
                }
                keys_only: bool {
                    /// Makes a set of the keys, whatever other columns there are.
                    set() = true;
                }
                conditions: Vec<String> {
                    /// Keeps the rows whose cell is one of these or, with `!=`, is none of them.
                    ///
                    /// Cells of a column that has a type are compared as values. `port!=` drops the
                    /// rows that have no port. As `where` is a keyword, the call is `r#where("status=C|S")`.
                    r#where(condition: impl Into<String> as "COLUMN=A|B");
                }
            }
            Indexes {
                indexes: Vec<String> {
                    /// A unique index on this column: `by_NAME(key)` gives its row.
                    ///
                    /// It makes the table a record table. `NAME` names the method and the field.
                    /// The rows are stored once, however many indexes there are.
                    ///
                    /// ```
                    /// let rows = "code,number,name\nDE,276,Germany\n";
                    /// let table = perfect_map_codegen::Table::from_bytes("countries.csv", rows);
                    /// let generated = table.struct_name("Country").index("code").index("number:u16").generate()?;
                    /// assert!(generated.source().contains("pub fn by_number(&self, key: &u16)"));
                    /// # Ok::<(), perfect_map_codegen::Error>(())
                    /// ```
                    index(column: impl Into<String> as "[NAME=]COLUMN[:TYPE]");
                }
                groups: Vec<String> {
                    /// The same, for a column that rows share: `by_NAME(key)` gives all of them.
                    group(column: impl Into<String> as "[NAME=]COLUMN[:TYPE]");
                }
            }
            Lookup {
                ignore_case: bool {
                    /// Makes lookups ignore case: in every script if a key has a cased letter outside ASCII.
                    ignore_case() = true;
                }
                duplicates: Duplicates {
                    /// What to do with a key that comes again: stop, as by default, keep one row or range, or collect all.
                    duplicates(choice: Duplicates as "CHOICE");
                }
                strategy: Strategy {
                    /// The fastest plan for these keys, as by default, or two-level FKS at any size.
                    strategy(strategy: Strategy as "STRATEGY");
                }
                seed: u64 {
                    /// Where the search for hash functions starts. The same seed gives the same table.
                    seed(seed: u64 as "N");
                }
            }
        }
    };
}

pub(crate) use option_list;
