//! Tor's address data, as a table file and as a MaxMind DB.
//!
//! The verdicts are against a database whose records are bare country codes, which is the fastest
//! for `maxminddb`. A second one nests the code as MaxMind's own files do. Every contestant reads a
//! `Vec`, and gives text that has been checked to be UTF-8.

use anyhow::{Context, Result};
use harness::{
    Bound, Heat, Pace, Targets, cells, figure, markdown_table, run_heats, sum_of_lookups,
};
use maxminddb::{Reader, path};
use maxminddb_writer::{Database, metadata::IpVersion, paths::IpAddrWithMask};
use perfect_map::file::{RangeMapFile, TableFile};
use perfect_map_codegen::pack::Builder;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use std::collections::HashMap;
use std::hint::black_box;
use std::net::{IpAddr, Ipv6Addr};
use std::ops::RangeInclusive;
use std::{fs, path::Path};

const QUERIES: usize = 1 << 19;
const ROUNDS: usize = 2;

#[derive(Clone, Copy, PartialEq)]
enum Family {
    V4,
    V6,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Contestant {
    View,
    /// A new view for each lookup, as a service that swaps its file takes one.
    Owned,
    MaxMind,
    MaxMindNested,
}

/// The shape of a database's records.
#[derive(Clone, Copy)]
enum Record {
    Bare,
    /// `{"country": {"iso_code": ..}}`.
    Nested,
}

struct Row<'a> {
    first: u128,
    last: u128,
    country: &'a str,
}

pub fn race(target: &Path, targets: &mut Targets) -> Result<()> {
    let mut lines = vec![cells([
        "Tor's data, ns",
        "`RangeMapFile`",
        "With a new view each time",
        "`maxminddb`",
        "With nested records",
    ])];
    let mut sizes = vec![cells([
        "",
        "Ranges",
        "Table file, bytes",
        "MaxMind DB, bytes",
    ])];
    for (family, name, file) in [
        (Family::V4, "IPv4", "geoip"),
        (Family::V6, "IPv6", "geoip6"),
    ] {
        let text = fs::read_to_string(target.join("tor-geoip").join(file))
            .context("run scripts/tor-geoip")?;
        let rows = Vec::from_iter(
            text.lines()
                .filter(|line| !line.starts_with('#'))
                .map(parse),
        );
        let (ours, theirs) = (
            pack(family, &rows)?,
            write_database(family, &rows, Record::Bare)?,
        );
        sizes.push(cells([
            name,
            &rows.len().to_string(),
            &ours.len().to_string(),
            &theirs.len().to_string(),
        ]));
        match family {
            Family::V4 => targets.add(
                "IPv4: the file, MB",
                ours.len() as f64 / 1e6,
                Bound::AtMost(2.0),
            ),
            Family::V6 => targets.add(
                "IPv6: bytes a range",
                ours.len() as f64 / rows.len() as f64,
                Bound::AtMost(13.0),
            ),
        }
        let (ours, theirs) = (TableFile::new(ours)?, Reader::from_source(theirs)?);

        let nested = Reader::from_source(write_database(family, &rows, Record::Nested)?)?;

        let mut random = Xoshiro256PlusPlus::seed_from_u64(0);
        let mut workloads = Vec::new();
        if family == Family::V4 {
            let any = (0..QUERIES).map(|_| family.address(random.random::<u32>().into()));
            workloads.push(("any address", Vec::from_iter(any), 5.0));
        }
        let from_rows = (0..QUERIES).map(|_| {
            let row = &rows[random.random_range(0..rows.len())];
            family.address(random.random_range(row.first..=row.last))
        });
        workloads.push(("an address from a random row", from_rows.collect(), 3.0));
        for (workload, queries, lead) in workloads {
            let label = format!("{name}, {workload}");
            let [view, owned, peer, nested] = time(&ours, [&theirs, &nested], &queries)?;
            lines.push(cells([
                &label,
                &figure(view),
                &figure(owned),
                &figure(peer),
                &figure(nested),
            ]));
            targets.add(
                format!("{label}: times as fast as `maxminddb`"),
                peer / view,
                Bound::AtLeast(lead),
            );
        }
    }
    println!(
        "## Networks\n\n{}\n{}",
        markdown_table(&lines),
        markdown_table(&sizes)
    );
    Ok(())
}

fn time(
    ours: &TableFile<Vec<u8>>,
    [theirs, nested]: [&Reader<Vec<u8>>; 2],
    queries: &[IpAddr],
) -> Result<[f64; 4]> {
    use Contestant::{MaxMind, MaxMindNested, Owned, View};

    let view: RangeMapFile<IpAddr, str> = black_box(ours.range_map()?);
    let peer = || {
        sum(queries, |address| {
            theirs.lookup(address).ok()?.decode::<&str>().ok()?
        })
    };
    let mut heat = [Heat::new("networks", queries.len(), peer())];
    heat[0].enter(View, || sum(queries, |address| view.get(&address)));
    heat[0].enter(Owned, || {
        sum(queries, |address| {
            black_box(ours)
                .range_map::<IpAddr, str>()
                .ok()?
                .get(&address)
        })
    });
    heat[0].enter(MaxMind, peer);
    heat[0].enter(MaxMindNested, || {
        sum(queries, |address| {
            nested
                .lookup(address)
                .ok()?
                .decode_path::<&str>(&path!["country", "iso_code"])
                .ok()?
        })
    });
    run_heats(&mut heat, ROUNDS)?;
    Ok([View, Owned, MaxMind, MaxMindNested]
        .map(|contestant| heat[0].nanoseconds(contestant).expect("all take part")))
}

#[inline(always)]
fn sum<'a>(queries: &[IpAddr], country: impl Fn(IpAddr) -> Option<&'a str>) -> u64 {
    sum_of_lookups(queries, Pace::Independent, |address| {
        Some(u16::from_le_bytes(*country(address)?.as_bytes().first_chunk()?).into())
    })
}

fn parse(line: &str) -> Row<'_> {
    let number = |cell: &str| {
        let number = cell
            .parse()
            .or_else(|_| cell.parse().map(Ipv6Addr::to_bits));
        number.expect("it is a number or an address")
    };
    let cells = Vec::from_iter(line.split(','));
    Row {
        first: number(cells[0]),
        last: number(cells[1]),
        country: cells[2],
    }
}

impl Family {
    fn address(self, bits: u128) -> IpAddr {
        match self {
            Self::V4 => IpAddr::V4((bits as u32).into()),
            Self::V6 => IpAddr::V6(bits.into()),
        }
    }
}

fn pack(family: Family, rows: &[Row]) -> Result<Vec<u8>> {
    let mut builder = Builder::<RangeInclusive<IpAddr>, str>::new();
    for row in rows {
        builder.insert(
            &(family.address(row.first)..=family.address(row.last)),
            row.country,
        )?;
    }
    Ok(builder.into_bytes()?)
}

fn write_database(family: Family, rows: &[Row], record: Record) -> Result<Vec<u8>> {
    let mut database = Database::default();
    database.metadata.binary_format_major_version = 2;
    let bits;
    (database.metadata.ip_version, bits) = match family {
        Family::V4 => (IpVersion::V4, 32),
        Family::V6 => (IpVersion::V6, 128),
    };
    let mut records = HashMap::new();
    for &Row {
        mut first,
        last,
        country,
    } in rows
    {
        if !records.contains_key(country) {
            let nested = HashMap::from([("country", HashMap::from([("iso_code", country)]))]);
            let stored = match record {
                Record::Bare => database.insert_value(country)?,
                Record::Nested => database.insert_value(nested)?,
            };
            records.insert(country, stored);
        }
        // The fewest CIDR blocks that cover the range.
        while first <= last {
            let host_bits = first.trailing_zeros().min((last - first + 1).ilog2());
            let block = IpAddrWithMask::new(family.address(first), (bits - host_bits) as u8);
            database.insert_node(block, records[country]);
            first += 1 << host_bits;
        }
    }
    Ok(database.write_to(Vec::new())?)
}
