//! What each frozen file must answer. It needs no `std`, so `scripts/targets` runs it elsewhere too.

use perfect_map::file::{MapFile, SetFile};

macro_rules! open {
    ($type:ty, $name:literal) => {{
        let table = <$type>::from_bytes(include_bytes!($name)).unwrap();
        assert_eq!(table.iter().count(), table.len());
        table
    }};
}

pub fn check() {
    ports_and_empty();
    strings_of_every_length();
    several_parts();
    every_type();
}

fn ports_and_empty() {
    static PORTS: MapFile<str, (u16, &str)> =
        match MapFile::from_bytes(include_bytes!("ports.pmap")) {
            Ok(ports) => ports,
            Err(_) => panic!("ports.pmap does not open"),
        };
    assert_eq!(
        [PORTS.get("ntp"), PORTS.get("NTP")],
        [Some((123, "udp")), None]
    );
    let empty = open!(SetFile<u8>, "empty.pmap");
    assert!(empty.is_empty() && (0..=u8::MAX).all(|key| !empty.contains(&key)));
}

fn strings_of_every_length() {
    let map = open!(MapFile<str, str>, "lengths.pmap");
    let caseless = open!(SetFile<[u8]>, "caseless.pmap");
    let upper: [u8; 141] = core::array::from_fn(|index| b'A' + ((index + 1) * 7 % 26) as u8);
    let lower = upper.map(|letter| letter.to_ascii_lowercase());
    let text = |bytes| core::str::from_utf8(bytes).unwrap();
    for length in 0..=upper.len() {
        let (key, is_held) = (&upper[..length], (1..=140).contains(&length));
        assert_eq!(map.get(text(key)), is_held.then_some(text(key)));
        assert_eq!(map.get(text(&lower[..length])), None);
        assert_eq!(caseless.get(&lower[..length]), is_held.then_some(key));
    }
}

fn several_parts() {
    let map = open!(MapFile<i64, u32>, "parts.pmap");
    let keys = (-500..500).map(|step| step * 1_000_003);
    assert!(map.get_batch(keys.clone()).eq((399_000..400_000).map(Some)));
    assert!(
        keys.clone()
            .all(|key| map.contains_key(&key) && !map.contains_key(&(key + 1)))
    );
}

fn every_type() {
    #[rustfmt::skip]
    type Row<'a> = (
        &'a str, &'a [u8], char, bool, f32, f64, u8, u16, u32, u64, u128, usize,
        i8, i16, i32, i64, i128, isize, Option<&'a str>, Option<u16>,
    );
    let map = open!(MapFile<char, Row>, "types.pmap");
    let row = map.get(&'é').unwrap();
    assert_eq!(
        (row.0, row.1, row.2, row.3, row.4, row.5),
        ("café", &[0, 255][..], '𝄞', true, 1.5, -2.25)
    );
    assert_eq!(
        (row.6, row.7, row.8, row.9, row.10, row.11),
        (1, 258, 65_539, (1 << 32) + 4, (1 << 64) + 5, 6)
    );
    assert_eq!(
        (row.12, row.13, row.14, row.15, row.16, row.17),
        (-1, -258, -65_539, -(1 << 32) - 4, -(1 << 64) - 5, -6)
    );
    assert_eq!((row.18, row.19), (Some("tea"), None));
    assert_eq!(
        map.get(&'z').map(|row| (row.3, row.18, row.19)),
        Some((false, None, Some(513)))
    );
    assert!(map.get(&'e').is_none());
}
