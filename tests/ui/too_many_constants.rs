/// Doubles its keys once for each `x`.
macro_rules! doubled {
    ([x $($more:tt)*] $($key:tt)*) => { doubled!([$($more)*] $($key)* $($key)*) };
    ([] $($key:tt)*) => { perfect_map::perfect_set! { <u8> $($key),* } };
}

pub const KEY: u8 = 0;
static SET: perfect_map::Set<u8> = doubled!([x x x x x x x x x x x] KEY);

fn main() {}
