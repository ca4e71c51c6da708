//! Groups hashes by their high bits, in linear time.

use alloc::{vec, vec::Vec};
use perfect_map_core::index::bucket_of;

/// A key in a bucket.
#[derive(Clone, Copy, Default)]
pub struct BucketKey {
    /// The low half of its hash, which is all that the second level sees.
    pub low: u32,
    pub position: u32,
}

pub struct Buckets {
    /// Bucket `i` is `members[starts[i]..starts[i + 1]]`.
    starts: Vec<u32>,
    members: Vec<BucketKey>,
}

impl Buckets {
    /// The shift that gives one or two keys a bucket. Small sets get more buckets, since they
    /// need single keys to fill their last slots.
    pub fn shift_for(keys: usize) -> u32 {
        let wanted = match keys {
            ..=64 => keys.max(2),
            _ => keys.div_ceil(2),
        };
        64 - wanted.next_power_of_two().trailing_zeros()
    }

    pub fn group(hashes: &[u64], shift: u32) -> Self {
        let mut starts = vec![0u32; (1 << (64 - shift)) + 1];
        let mut members = vec![BucketKey::default(); hashes.len()];
        let (ends, filled) = (starts.as_mut_slice(), members.as_mut_slice());
        for &hash in hashes {
            ends[bucket_of(hash, shift)] += 1;
        }
        let mut total = 0;
        for end in ends.iter_mut() {
            total += *end;
            *end = total;
        }
        // Filling each bucket from its end leaves its start behind.
        let mut position = hashes.len();
        while position > 0 {
            position -= 1;
            let hash = hashes[position];
            let end = &mut ends[bucket_of(hash, shift)];
            *end -= 1;
            filled[*end as usize] = BucketKey {
                low: hash as u32,
                position: position as u32,
            };
        }
        Self { starts, members }
    }

    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The buckets that hold no key, one key, two keys and so on, unless the squares of their sizes
    /// pass the FKS bound of four times the keys.
    pub fn by_size(&self) -> Option<Vec<Vec<u32>>> {
        let (mut by_size, mut sum_of_squares) = (vec![Vec::new(); 2], 0);
        for bucket in 0..self.count() {
            let size = self.get(bucket).len();
            sum_of_squares += size as u64 * size as u64;
            if sum_of_squares > 4 * self.members.len() as u64 {
                return None;
            }
            if size >= by_size.len() {
                by_size.resize(size + 1, Vec::new());
            }
            by_size[size].push(bucket as u32);
        }
        Some(by_size)
    }

    /// The members of a bucket, in source order.
    pub fn get(&self, bucket: usize) -> &[BucketKey] {
        let starts = self.starts.as_slice();
        &self.members.as_slice()[starts[bucket] as usize..starts[bucket + 1] as usize]
    }
}

/// Whether two members have the same low half, so that no multiplier separates them. Quadratic.
pub fn has_twins(members: &[BucketKey]) -> bool {
    let mut later = 1;
    while later < members.len() {
        let mut earlier = 0;
        while earlier < later {
            if members[earlier].low == members[later].low {
                return true;
            }
            earlier += 1;
        }
        later += 1;
    }
    false
}
