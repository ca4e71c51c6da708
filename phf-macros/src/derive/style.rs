//! The styles of `rename_all`. They give the same names as serde's, so that both can stand on one enum.

#[derive(Clone, Copy, Default)]
pub enum Style {
    /// As the variant is written.
    #[default]
    Pascal,
    Camel,
    /// This goes before each capital but the first.
    Lower(&'static str),
    Upper(&'static str),
}

pub const STYLES: [(&str, Style); 8] = [
    ("lowercase", Style::Lower("")),
    ("UPPERCASE", Style::Upper("")),
    ("PascalCase", Style::Pascal),
    ("camelCase", Style::Camel),
    ("snake_case", Style::Lower("_")),
    ("SCREAMING_SNAKE_CASE", Style::Upper("_")),
    ("kebab-case", Style::Lower("-")),
    ("SCREAMING-KEBAB-CASE", Style::Upper("-")),
];

impl Style {
    pub fn apply(self, identifier: &str) -> String {
        let mut name = String::new();
        for c in identifier.chars() {
            if let Self::Lower(separator) | Self::Upper(separator) = self {
                if c.is_uppercase() && !name.is_empty() {
                    name += separator;
                }
            }
            name.push(match self {
                Self::Lower("-") | Self::Upper("-") if c == '_' => '-',
                Self::Lower(_) => c.to_ascii_lowercase(),
                Self::Upper(_) => c.to_ascii_uppercase(),
                Self::Camel if name.is_empty() => c.to_ascii_lowercase(),
                Self::Camel | Self::Pascal => c,
            });
        }
        name
    }
}
