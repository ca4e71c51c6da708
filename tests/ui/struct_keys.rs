use perfect_map::{Key, Set, perfect_set};

#[derive(Key)]
struct Generic<T>(T);

#[derive(Key)]
union Either {
    number: u8,
}

#[derive(Key)]
struct Point {
    #[perfect_map(skip)]
    x: u8,
    y: u8,
}

const ORIGIN: Point = Point { x: 0, y: 0 };
static REPEATED: Set<Point> = perfect_set! { <Point> ORIGIN, Point { y: 0, x: 0 } };
static CASELESS: Set<Point> = perfect_set! { #![ignore_case] <Point> ORIGIN };

#[derive(Key)]
#[perfect_map(ignore_case)]
struct Tag<'a>(&'a str);

fn main() {}
