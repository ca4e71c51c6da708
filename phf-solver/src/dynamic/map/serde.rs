//! A map is serialised as its entries alone, so any scheme, or a `HashMap`, can read it back.

use super::DynamicMap;
use core::{fmt, iter, marker::PhantomData};
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

impl<K: Serialize, V: Serialize, T, S> Serialize for DynamicMap<K, V, T, S> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        serializer.collect_map(self)
    }
}

impl<'de, K: Deserialize<'de>, V: Deserialize<'de>, T, S> Deserialize<'de>
    for DynamicMap<K, V, T, S>
where
    Self: FromIterator<(K, V)>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Collect(PhantomData))
    }
}

struct Collect<K, V, M>(PhantomData<(K, V, M)>);

impl<'de, K: Deserialize<'de>, V: Deserialize<'de>, M> Visitor<'de> for Collect<K, V, M>
where
    M: FromIterator<(K, V)>,
{
    type Value = M;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map")
    }

    // The input's own count of its entries is not trusted with an allocation.
    fn visit_map<A: MapAccess<'de>>(self, mut input: A) -> Result<M, A::Error> {
        iter::from_fn(|| input.next_entry().transpose()).collect()
    }
}
