use perfect_map::Names;

#[derive(Names)]
#[perfect_map(rename_all = "lowercase", ignore_case)]
enum Repeats {
    Tab,
    TAB,
    #[perfect_map(rename = "Tab")]
    Renamed,
    #[perfect_map(alias = "tAb")]
    Aliased,
}

#[derive(Names)]
#[perfect_map(rename_al = "lowercase", rename_all = "Title Case", ignore_case = true)]
enum Options {
    #[perfect_map(serialize = "a")]
    Unknown,
    #[perfect_map(rename = 1, skip, skip)]
    Malformed,
    #[perfect_map(skip, alias = "b")]
    Unreachable,
}

#[derive(Names)]
enum Fields {
    Circle(u8),
    #[perfect_map(other)]
    Pair(String, String),
    #[perfect_map(other, rename = "rest")]
    Rest(String),
    #[perfect_map(other)]
    Second,
}

#[derive(Names)]
struct Struct;

#[derive(Names)]
enum Generic<const N: usize> {}

fn main() {
    let _ = ("tab".parse::<Repeats>(), Options::ALL, Fields::Circle(1).as_str());
}
