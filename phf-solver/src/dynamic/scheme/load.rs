//! Sizing by load: the ratio of entries to slots.

use super::{MAX_ENTRIES, MutableScheme, or_panic};
use crate::dynamic::{DynamicMap, ParameterError, error::require};
use alloc::{collections::TryReserveError, vec::Vec};

/// A scheme whose speed depends on its load: chaining or open addressing. This trait is sealed.
pub trait LoadedScheme: MutableScheme {
    #[doc(hidden)]
    fn with_size(size: Size) -> Result<Self, TryReserveError>;

    /// Changes nothing on failure.
    #[doc(hidden)]
    fn rebuild(&mut self, size: Size) -> Result<(), TryReserveError>;

    #[doc(hidden)]
    fn size(&self) -> Size;
}

#[derive(Clone, Copy)]
pub struct Size {
    pub(super) slots: usize,
    /// The entries that fit. Below a load of 1, a table with slots has more of them than this.
    pub(super) capacity: usize,
    max_load: f64,
}

impl Size {
    pub(super) fn empty(max_load: f64) -> Self {
        Self {
            slots: 0,
            capacity: 0,
            max_load,
        }
    }

    /// The least power of two of slots that holds `capacity` entries.
    pub(super) fn with_room_for(self, capacity: usize) -> Self {
        let least = self.least_slots(capacity).max(8);
        let slots = match capacity {
            0 => 0,
            _ => least.checked_next_power_of_two().unwrap_or(usize::MAX),
        };
        let capacity = capacity.max((slots as f64 * self.max_load) as usize);
        Self {
            slots,
            capacity,
            ..self
        }
    }

    fn least_slots(self, capacity: usize) -> usize {
        let slots = (capacity as f64 / self.max_load) as usize;
        let falls_short = (slots as f64 * self.max_load) < capacity as f64;
        slots + usize::from(falls_short)
    }
}

/// The `shrink_to` of both schemes.
pub(super) fn shrink(scheme: &mut impl LoadedScheme, capacity: usize) {
    let size = scheme.size();
    if capacity < size.capacity && size.with_room_for(capacity).slots < size.slots {
        or_panic(scheme.rebuild(size.with_room_for(capacity)));
    }
}

impl<K, V, T: LoadedScheme, S> DynamicMap<K, V, T, S> {
    /// An empty map that is at `max_load` when it has `capacity` entries, and grows rather than
    /// pass that load. Other constructors use 1 for chaining and 0.5 for open addressing.
    ///
    /// ```
    /// # use perfect_map_solver as perfect_map;
    /// use perfect_map::dynamic::{OpenMap, RandomState};
    ///
    /// let mut map: OpenMap<u32, ()> = OpenMap::with_max_load(900, 0.9, RandomState::new())?;
    /// map.extend((0..900).map(|key| (key, ())));
    /// assert_eq!(map.load(), 0.9);
    /// # Ok::<(), perfect_map::dynamic::ParameterError>(())
    /// ```
    ///
    /// # Errors
    /// If `max_load` is outside `0.1..=0.99`, or there is no room for `capacity` entries.
    pub fn with_max_load(
        capacity: usize,
        max_load: f64,
        hasher: S,
    ) -> Result<Self, ParameterError> {
        const ROOM: &str = "the capacity must be at most 2^28 and fit in memory";
        let is_in_range = (0.1..=0.99).contains(&max_load);
        require(is_in_range, "the load must be from 0.1 to 0.99")?;
        require(capacity <= MAX_ENTRIES, ROOM)?;
        let mut size = Size {
            slots: 0,
            capacity,
            max_load,
        };
        size.slots = size.least_slots(capacity);
        let no_room = |_| ParameterError(ROOM);
        let scheme = T::with_size(size).map_err(no_room)?;
        let mut map = Self::from_parts(Vec::new(), scheme, hasher);
        map.try_reserve(capacity).map_err(no_room)?;
        Ok(map)
    }

    /// The ratio of entries to slots.
    pub fn load(&self) -> f64 {
        self.len() as f64 / self.store.scheme.size().slots.max(1) as f64
    }
}
