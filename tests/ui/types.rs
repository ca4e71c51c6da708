use perfect_map::{Key, Map, Set, perfect_map, perfect_set};

#[derive(Key)]
enum Shape {
    Point,
    Circle(u8),
}

#[derive(Key)]
struct Name(f32);

#[derive(Key)]
enum Generic<const N: usize> {}

#[derive(Key)]
#[perfect_map(path = "phf")]
enum Misspelt {}

enum Underived {
    A,
}

static SHAPES: Set<Shape> = perfect_set! { <Shape> Shape::Point };
static UNDERIVED: Set<Underived> = perfect_set! { <Underived> Underived::A };
static WRONG_KEY: Map<char, u8> = perfect_map! { "a" => 1 };
static WRONG_VALUE: Map<&str, u8> = perfect_map! { "a" => 1, "b" => "two" };

fn main() {
    let numbers = perfect_set! { 1u8 };
    numbers.contains("one");
    Set::<f32>::new().contains(&1.0);
}
