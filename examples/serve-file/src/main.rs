//! Threads look prices up in a mapped table file, while another publishes new versions of it.

mod served;

use perfect_map_codegen::pack::Builder;
use served::{Served, load, reload};
use std::path::Path;
use std::thread;

type Error = Box<dyn std::error::Error + Send + Sync>;

const PRODUCTS: u32 = 5000;
const VERSIONS: u32 = 4;
const WORKERS: usize = 2;

fn main() -> Result<(), Error> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("prices.pmap");
    publish(&path, 1)?;
    let served = Served::from_pointee(load(&path)?);

    thread::scope(|scope| {
        let publisher = scope.spawn(|| {
            (2..=VERSIONS).try_for_each(|version| {
                publish(&path, version)?;
                Ok(reload(&served, &path)?)
            })
        });
        thread::scope(|scope| {
            for worker in 1..=WORKERS {
                let (served, publisher) = (&served, &publisher);
                scope.spawn(move || {
                    let mut requests = 0;
                    while !publisher.is_finished() {
                        answer(served, requests % PRODUCTS);
                        requests += 1;
                    }
                    let version = answer(served, 0);
                    println!("worker {worker} answered {requests} requests, and ended on version {version}");
                });
            }
        });
        publisher.join().expect("the publisher does not panic")
    })
}

/// Another process could do this as well, with `perfect-map pack`.
fn publish(path: &Path, version: u32) -> Result<(), Error> {
    let mut builder = Builder::<str, u32>::new();
    builder.insert("version", version)?;
    builder.extend((0..PRODUCTS).map(|product| (name(product), product * version)))?;
    Ok(builder.write_to(path)?)
}

/// Serves one request, and gives the version that answered it.
fn answer(served: &Served, product: u32) -> u32 {
    let file = served.load();
    let prices = file.map::<str, u32>().expect("`load` checked the types");
    let version = prices.get("version").expect("every version has this key");
    assert_eq!(prices.get(&name(product)), Some(product * version));
    version
}

fn name(product: u32) -> String {
    format!("product-{product}")
}

#[test]
fn no_request_sees_two_versions() {
    main().unwrap();
}

#[test]
fn a_reload_takes_only_a_good_file() -> Result<(), Error> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("prices.pmap");
    publish(&path, 1)?;
    let served = Served::from_pointee(load(&path)?);
    let old = served.load_full();

    Builder::<u8>::new().write_to(&path)?;
    assert!(reload(&served, &path).is_err());
    assert_eq!(answer(&served, 7), 1);

    publish(&path, 2)?;
    reload(&served, &path)?;
    assert_eq!(
        (answer(&served, 7), old.map::<str, u32>()?.get("product-7")),
        (2, Some(7))
    );
    Ok(())
}
