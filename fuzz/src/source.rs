//! Reads a generated library table back into the lookup's own types, since rustc is too slow to fuzz with.

use perfect_map_core::index::strings::features;
use perfect_map_core::tables::hidden::*;
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Item, Lit, Member, Stmt, Token, punctuated::Punctuated};

/// The expression of the one `static` in `source`. `None` if its lookup is printed, as a compact
/// table's is.
pub fn table(source: &str) -> Option<Literal> {
    let items = syn::parse_file(&with_columns(source)).unwrap().items;
    let expression = items.iter().find_map(|item| match item {
        Item::Static(table) => Some(&table.expr),
        _ => None,
    });
    let Some(Expr::Block(block)) = expression.map(|expression| &**expression) else {
        return None;
    };
    let packed_keys = block
        .block
        .stmts
        .iter()
        .find_map(|statement| match statement {
            Stmt::Item(Item::Static(keys)) => Some(("keys".to_owned(), Literal::of(&keys.expr))),
            _ => None,
        });
    let Literal::Compound(name, fields) = Literal::of(expression.unwrap()) else {
        panic!("the table is no struct")
    };
    Some(Literal::Compound(
        name,
        packed_keys.into_iter().chain(fields).collect(),
    ))
}

/// `source`, with each column that it takes from its rows written out, as rustc would expand it.
fn with_columns(source: &str) -> String {
    let rows = source
        .lines()
        .skip_while(|line| {
            !line
                .trim_start()
                .starts_with("macro_rules! perfect_map_rows")
        })
        .skip(1);
    let row = |input: ParseStream| {
        let key: Expr = input.parse()?;
        input.parse::<Token![=>]>()?;
        let value: Expr = input.parse()?;
        input.parse::<Token![,]>()?;
        Ok([key, value].map(|cell| Literal::of(&cell)))
    };
    let rows = Vec::from_iter(
        rows.take_while(|&line| line.trim() != "} } }")
            .map(|line| row.parse_str(line).unwrap()),
    );
    let expand = |line: &str| {
        let column = rows.iter().map(|row| {
            &row[usize::from(line.contains("{ [$($value)") || line.contains("$($value,)"))]
        });
        if !line.contains("concat!") {
            return format!("{:?}", Vec::from_iter(column.map(Literal::integer::<u128>)));
        }
        let padding = vec![0; line.matches("\\0").count() / 2];
        let pool = [
            padding.clone(),
            column.flat_map(Literal::bytes).copied().collect(),
            padding,
        ];
        format!("b\"{}\"", pool.concat().escape_ascii())
    };
    let (mut expanded, mut lines) = (String::new(), source.lines());
    while let Some(line) = lines.next() {
        if line.contains("macro_rules! perfect_map_column") {
            let rest = lines
                .by_ref()
                .take_while(|line| !line.contains("!(perfect_map_column)"));
            let definition = String::from_iter([line].into_iter().chain(rest));
            expanded += &format!("{{ {} }}", expand(&definition));
        } else {
            expanded += line;
        }
        expanded += "\n";
    }
    expanded
}

#[derive(Debug)]
pub enum Literal {
    Integer(u128),
    Bool(bool),
    Bytes(Vec<u8>),
    /// A struct, a variant or an array. Members without names are named by their positions.
    Compound(String, Vec<(String, Literal)>),
}

impl Literal {
    fn of(expression: &Expr) -> Self {
        let name = |path: &syn::Path| path.segments.last().unwrap().ident.to_string();
        let numbered = |members: &mut dyn Iterator<Item = &Expr>| {
            (0..)
                .map(|at: usize| at.to_string())
                .zip(members.map(Self::of))
                .collect()
        };
        let tail = |block: &syn::Block| match block.stmts.last() {
            Some(Stmt::Expr(tail, None)) => Self::of(tail),
            _ => panic!("a block has no value"),
        };
        match expression {
            Expr::Lit(literal) => match &literal.lit {
                Lit::Int(number) => Self::Integer(number.base10_parse().unwrap()),
                Lit::Bool(flag) => Self::Bool(flag.value),
                Lit::Str(text) => Self::Bytes(text.value().into_bytes()),
                Lit::ByteStr(bytes) => Self::Bytes(bytes.value()),
                _ => panic!("an unexpected literal"),
            },
            Expr::Unary(unary) => match Self::of(&unary.expr) {
                Self::Integer(magnitude) => Self::Integer(magnitude.wrapping_neg()),
                dereferenced => dereferenced,
            },
            Expr::Struct(literal) => {
                let fields = literal.fields.iter().map(|field| match &field.member {
                    Member::Named(name) => (name.to_string(), Self::of(&field.expr)),
                    Member::Unnamed(_) => panic!("an unnamed field"),
                });
                Self::Compound(name(&literal.path), fields.collect())
            }
            Expr::Call(call) => Self::Compound(
                Self::of(&call.func).name().into(),
                numbered(&mut call.args.iter()),
            ),
            Expr::Array(array) => Self::Compound(String::new(), numbered(&mut array.elems.iter())),
            Expr::Path(path) => Self::Compound(name(&path.path), Vec::new()),
            Expr::Binary(union) => Self::Compound(
                "|".into(),
                numbered(&mut [&*union.left, &*union.right].into_iter()),
            ),
            Expr::Macro(call) => {
                let arguments = call
                    .mac
                    .parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated);
                Self::Compound(
                    name(&call.mac.path),
                    numbered(&mut arguments.unwrap().iter()),
                )
            }
            Expr::Block(block) => tail(&block.block),
            Expr::Const(block) => tail(&block.block),
            Expr::If(choice) => Self::of(&choice.else_branch.as_ref().unwrap().1),
            Expr::Reference(reference) => Self::of(&reference.expr),
            Expr::Field(field) => Self::of(&field.base),
            Expr::MethodCall(call) => Self::of(&call.receiver),
            _ => panic!("an unexpected expression"),
        }
    }

    fn name(&self) -> &str {
        let Self::Compound(name, _) = self else {
            panic!("{self:?} has no name")
        };
        name
    }

    pub fn members(&self) -> impl Iterator<Item = &Self> {
        let Self::Compound(_, members) = self else {
            panic!("{self:?} has no members")
        };
        members.iter().map(|(_, member)| member)
    }

    pub fn integer<T: TryFrom<u128, Error: std::fmt::Debug>>(&self) -> T {
        let &Self::Integer(number) = self else {
            panic!("{self:?} is no integer")
        };
        number.try_into().unwrap()
    }

    fn bytes(&self) -> &[u8] {
        match self {
            Self::Bytes(bytes) => bytes,
            aligned => aligned["0"].bytes(),
        }
    }

    fn seeds(&self) -> [u64; 2] {
        [self["0"].integer(), self["1"].integer()]
    }

    fn features(&self) -> Features {
        match self {
            Self::Compound(name, _) if name == "|" => self["0"].features() | self["1"].features(),
            Self::Compound(name, _) => {
                1 << features::NAMES
                    .iter()
                    .position(|known| known == name)
                    .unwrap()
            }
            none => none.integer(),
        }
    }

    pub fn packed(&self) -> PackedBytes<'_> {
        if matches!(self.name(), "EMPTY" | "empty") {
            return PackedBytes::EMPTY;
        }
        let Self::Compound(_, fields) = self else {
            panic!("{self:?} has no fields")
        };
        let codes = fields.iter().find(|field| field.0 == "codes");
        PackedBytes {
            pool: self["pool"].bytes(),
            offsets: self["offsets"].numbers(),
            codes: codes
                .and_then(|codes| codes.1.members().next())
                .map(Self::numbers),
        }
    }

    fn numbers(&self) -> Numbers<'_> {
        Numbers {
            bits: self["bits"].integer(),
            slope: self["slope"].integer(),
            intercept: self["intercept"].integer::<u128>() as i32,
            bytes: self["bytes"].bytes(),
        }
    }

    pub fn order(&self) -> Order<'_> {
        match self.members().next() {
            None => Order::Unchanged,
            Some(numbers) => Order::Permuted(numbers.numbers()),
        }
    }

    pub fn plan(&self) -> Plan<'_> {
        match self.name() {
            "compile" => Plan::Interpreted(
                self["1"].strings(),
                perfect_map_core::index::strings::probe::<ANY>,
            ),
            "Integers" => Plan::Integers(self["0"].integers()),
            _ => Plan::Empty,
        }
    }

    fn strings(&self) -> Strings<'_> {
        Strings {
            features: self["features"].features(),
            min_len: self["min_len"].integer(),
            words: self["words"].integer(),
            middle: self["middle"].integer(),
            seeds: self["seeds"].seeds(),
            levels: self["levels"].levels(),
            tags: self["tags"].bytes(),
            records: self["records"].bytes(),
            rests: self["rests"].packed(),
            rows: self["rows"].bytes(),
            folding: match self["folding"].name() {
                "Folding" => Folding {
                    bytes: self["folding"]["bytes"].bytes(),
                },
                _ => Folding::NONE,
            },
        }
    }

    fn integers(&self) -> Integers<'_> {
        match self.name() {
            "Range" => Integers::Range {
                first: self["first"].integer(),
            },
            "Direct" => Integers::Direct {
                mask: self["mask"].integer(),
                cells: self["cells"].bytes(),
            },
            _ => Integers::Hashed {
                hash: match self["hash"].name() {
                    "Narrow" => IntegerHash::Narrow(self["hash"]["0"].seeds()),
                    _ => IntegerHash::Wide(self["hash"]["0"].seeds()),
                },
                levels: self["levels"].levels(),
            },
        }
    }

    fn levels(&self) -> Levels<'_> {
        let shift = self["shift"].integer();
        match self.name() {
            "One" => Levels::One {
                multiplier: self["multiplier"].integer(),
                shift,
                cells: self["cells"].bytes(),
            },
            "TwoWithCells" => Levels::TwoWithCells {
                shift,
                multipliers: self["multipliers"].bytes(),
                cells: self["cells"].bytes(),
            },
            _ => Levels::Two {
                shift,
                slots: self["slots"].integer(),
                multipliers: self["multipliers"].bytes(),
            },
        }
    }
}

impl std::ops::Index<&str> for Literal {
    type Output = Self;

    fn index(&self, name: &str) -> &Self {
        let Self::Compound(_, members) = self else {
            panic!("{self:?} has no members")
        };
        &members
            .iter()
            .find(|(member, _)| member == name)
            .expect(name)
            .1
    }
}
