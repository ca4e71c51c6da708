//! Reads a generated library table back into the lookup's own types, since rustc is too slow to fuzz with.

use perfect_map_core::tables::hidden::format1::*;
use syn::{Expr, Item, Lit, Member, Stmt};

/// The expression of the one `static` in `source`.
pub fn table(source: &str) -> Literal {
    let items = syn::parse_file(source).unwrap().items;
    let expression = items.iter().find_map(|item| match item {
        Item::Static(table) => Some(&table.expr),
        _ => None,
    });
    Literal::of(expression.unwrap())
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

    /// The variant that this names.
    fn among<T: std::fmt::Debug, const N: usize>(&self, variants: [T; N]) -> T {
        variants
            .into_iter()
            .find(|variant| format!("{variant:?}") == self.name())
            .unwrap()
    }

    pub fn packed(&self) -> PackedBytes<'_> {
        if self.name() == "EMPTY" {
            return PackedBytes::EMPTY;
        }
        let offsets = &self["offsets"];
        PackedBytes {
            pool: self["pool"].bytes(),
            offsets: Offsets {
                width: offsets["width"].integer(),
                bytes: offsets["bytes"].bytes(),
            },
        }
    }

    pub fn order(&self) -> Order<'_> {
        match self.members().next() {
            None => Order::Unchanged,
            Some(numbers) => Order::Permuted(Numbers {
                bits: numbers["bits"].integer(),
                bytes: numbers["bytes"].bytes(),
            }),
        }
    }

    pub fn plan(&self) -> Plan<'_> {
        match self.name() {
            "Strings" => Plan::Strings(self["0"].strings()),
            "Integers" => Plan::Integers(self["0"].integers()),
            _ => Plan::Empty,
        }
    }

    fn strings(&self) -> Strings<'_> {
        let shape = &self["shape"];
        let long_keys = [LongKeys::None, LongKeys::RestSkipped, LongKeys::RestHashed];
        Strings {
            seeds: self["seeds"].seeds(),
            shape: Shape {
                floor: shape["floor"].integer(),
                short_keys: matches!(shape["short_keys"], Self::Bool(true)),
                words: shape["words"].integer(),
                long_keys: shape["long_keys"].among(long_keys),
                fold: shape["fold"].among([Fold::None, Fold::CaseBit, Fold::Letters]),
            },
            mixing: self["mixing"].among([Mixing::Never, Mixing::Once, Mixing::Always]),
            levels: self["levels"].levels(),
            tags: self["tags"].bytes(),
            records: self["records"].bytes(),
            rests: self["rests"].packed(),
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
