//! What each frozen file must answer. It needs no `std`, so `scripts/targets` runs it elsewhere too.

use core::net::{IpAddr, Ipv6Addr};
use perfect_map::file::{List, MapFile, RangeMapFile, RangeSetFile, TableFile};

macro_rules! open {
    ($type:ty, $name:literal) => {{
        let table = <$type>::from_bytes(include_bytes!($name)).unwrap();
        assert_eq!(table.iter().count(), table.len());
        table
    }};
}

pub fn check() {
    networks();
    other_ranges();
    shared_strings();
    folded_case();
    tuples_lists_and_addresses();
}

fn address(text: &str) -> IpAddr {
    text.parse().unwrap()
}

fn networks() {
    static NETWORKS: RangeMapFile<IpAddr, str> =
        match RangeMapFile::from_bytes(include_bytes!("networks.pmap")) {
            Ok(networks) => networks,
            Err(_) => panic!("networks.pmap does not open"),
        };
    for (query, owner) in [
        ("9.255.255.255", None),
        ("10.0.255.255", Some("office")),
        ("::ffff:10.1.0.0", Some("lab")),
        ("::1", Some("loop")),
        ("::2", None),
        ("2001:db8:ffff::1", Some("office")),
        ("ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff", Some("multicast")),
    ] {
        assert_eq!(NETWORKS.get(&address(query)), owner);
    }
    let file = TableFile::new(include_bytes!("networks.pmap")).unwrap();
    let map = file.range_map::<IpAddr, str>().unwrap();
    for n in 0..200_u8 {
        let v6 = |[a, b, c]: [u16; 3], last| IpAddr::V6(Ipv6Addr::new(a, b, c, 0, 0, 0, 0, last));
        for host in [IpAddr::from([192, 168, 0, n]), v6([0xfe80, 0, 0], n.into())] {
            let digit = map.get(&host).map(|text| text.as_bytes()[5] - b'0');
            assert_eq!(digit, (n % 2 == 0).then_some(n / 2 % 7));
        }
        let site = map.get(&v6([0x2001, 0xdb8, n.into()], 9));
        assert_eq!(site, Some(if n % 2 == 0 { "site" } else { "office" }));
    }
}

fn other_ranges() {
    let cubes = open!(RangeMapFile<i32, (i8, &str)>, "cubes.pmap");
    for root in -100..100_i8 {
        let (first, row) = (
            i32::from(root).pow(3) * 1000,
            Some((root, "a word that all rows share")),
        );
        assert_eq!(
            [-1, 0, 9, 10].map(|step| cubes.get(&(first + step))),
            [None, row, row, None]
        );
    }
    let letters = open!(RangeSetFile<char>, "letters.pmap");
    assert!(letters.iter().eq(['a'..='z', '\u{e000}'..=char::MAX]));
    assert!(letters.contains(&'q') && !letters.contains(&'Q'));
}

fn shared_strings() {
    let hosts = open!(MapFile<str, str>, "shared.pmap");
    let answers = ["host4", "host290", "host300"].map(|host| hosts.get(host));
    assert_eq!(answers, [Some("category 1"), Some("its own 290"), None]);
}

fn tuples_lists_and_addresses() {
    type Row<'a> = (List<'a, &'a str>, List<'a, Option<i16>>, List<'a, &'a [u8]>);
    let map = open!(MapFile<(u16, &str, bool), Row>, "tuples.pmap");
    let (names, numbers, bytes) = map.get(&(7, "tcp", true)).unwrap();
    assert!(names.iter().eq(["echo", "ping"]) && numbers.iter().eq([Some(1), None, Some(-2)]));
    assert_eq!((bytes.len(), bytes.get(1)), (2, Some(&b"z"[..])));
    let (names, numbers, _) = map.get(&(7, "UDP", false)).unwrap();
    assert!(names.is_empty() && numbers.is_empty() && !map.contains_key(&(7, "udp", false)));

    let map = open!(MapFile<IpAddr, Option<IpAddr>>, "addresses.pmap");
    assert_eq!(
        ["::ffff:10.0.0.1", "10.0.0.2", "2001:db8::1", "::10.0.0.1"]
            .map(|key| map.get(&address(key))),
        [
            Some(Some(address("::1"))),
            Some(Some(address("1.2.3.4"))),
            Some(None),
            None
        ]
    );
}

fn folded_case() {
    let map = open!(MapFile<str, u8>, "folded.pmap");
    let queries = ["éCOLE", "STRASSE", "\u{212a}iß", "οδος", "ecole", "straßé"];
    assert_eq!(
        queries.map(|query| map.get(query)),
        [Some(1), Some(2), Some(3), Some(4), None, None]
    );
}
