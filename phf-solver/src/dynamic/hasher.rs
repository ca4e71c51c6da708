//! The default hasher. It wraps foldhash so that a release of that crate is not a release of ours.

use core::fmt;
use core::hash::{BuildHasher, Hasher};

/// The default `BuildHasher` of the run-time tables: [foldhash](https://docs.rs/foldhash) with a
/// seed for each table.
///
/// With the `std` feature the seed comes from the operating system. Without it the seed comes from
/// addresses in memory, which firmware may repeat at each boot. Where `usize` has 16 bits,
/// the hash is SipHash.
///
/// foldhash is fast but not cryptographic. Where an attacker can both choose keys and time the
/// lookups, give the table `std::hash::RandomState` instead.
#[derive(Clone)]
pub struct RandomState(backend::State);

impl RandomState {
    /// A hasher with a fresh seed.
    pub fn new() -> Self {
        Self(backend::random_state(random_seed()))
    }

    /// A hasher that repeats from run to run, though not across targets or releases.
    pub fn with_seed(seed: u64) -> Self {
        Self(backend::fixed_state(seed))
    }
}

impl Default for RandomState {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for RandomState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RandomState").finish_non_exhaustive()
    }
}

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;

    #[inline]
    fn build_hasher(&self) -> DefaultHasher {
        DefaultHasher(self.0.build_hasher())
    }
}

/// The hasher that [`RandomState`] builds.
#[derive(Clone)]
pub struct DefaultHasher(<backend::State as BuildHasher>::Hasher);

impl fmt::Debug for DefaultHasher {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DefaultHasher").finish_non_exhaustive()
    }
}

macro_rules! forward_writes {
    ($($method:ident($input:ty)),*) => {$(
        #[inline(always)]
        fn $method(&mut self, input: $input) {
            self.0.$method(input);
        }
    )*};
}

impl Hasher for DefaultHasher {
    forward_writes! {
        write(&[u8]), write_u8(u8), write_u16(u16), write_u32(u32), write_u64(u64),
        write_u128(u128), write_usize(usize)
    }

    #[inline(always)]
    fn finish(&self) -> u64 {
        self.0.finish()
    }
}

pub(super) fn random_seed() -> u64 {
    #[cfg(feature = "std")]
    let source = std::hash::RandomState::new();
    #[cfg(not(feature = "std"))]
    let source = backend::from_addresses();
    source.hash_one(0_u8)
}

#[cfg(not(target_pointer_width = "16"))]
mod backend {
    use core::hash::BuildHasher;
    pub use foldhash::fast::SeedableRandomState as State;
    use foldhash::{SharedSeed, quality};

    pub fn random_state(seed: u64) -> State {
        State::with_seed(seed, SharedSeed::global_random())
    }

    pub fn fixed_state(seed: u64) -> State {
        // foldhash expects a seed that looks random; people pass 0, 1, 2.
        let seed = quality::FixedState::default().hash_one(seed);
        State::with_seed(seed, SharedSeed::global_fixed())
    }

    #[cfg(not(feature = "std"))]
    pub fn from_addresses() -> quality::RandomState {
        quality::RandomState::default()
    }
}

/// foldhash needs atomics, which these targets may lack. `SipHasher` is the only hasher in `core`.
#[cfg(target_pointer_width = "16")]
#[allow(deprecated)]
mod backend {
    pub use self::fixed_state as random_state;
    use core::hash::{BuildHasher, SipHasher};

    #[derive(Clone)]
    pub struct State(u64);

    impl BuildHasher for State {
        type Hasher = SipHasher;

        fn build_hasher(&self) -> SipHasher {
            SipHasher::new_with_keys(self.0, 0)
        }
    }

    pub fn fixed_state(seed: u64) -> State {
        State(seed)
    }

    pub fn from_addresses() -> State {
        let local = 0_u8;
        State((&raw const local).addr() as u64)
    }
}
