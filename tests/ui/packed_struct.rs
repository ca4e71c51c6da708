use perfect_map::{Key, Map, perfect_map};

#[derive(Key)]
#[repr(C, packed)]
struct Device {
    class: u8,
    vendor: u16,
}

static NAMES: Map<Device, u8> = perfect_map! {
    <Device, u8>
    Device { class: 1, vendor: 2 } => 1,
    Device { class: 1, vendor: 3 } => 2,
};

fn main() {}
