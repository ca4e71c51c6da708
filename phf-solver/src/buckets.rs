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
        let wanted = if keys <= 64 {
            keys.max(2)
        } else {
            keys.div_ceil(2)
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

    /// The members of a bucket, in source order.
    pub fn get(&self, bucket: usize) -> &[BucketKey] {
        let starts = self.starts.as_slice();
        &self.members.as_slice()[starts[bucket] as usize..starts[bucket + 1] as usize]
    }
}

/// Whether two members have the same low half, so that no multiplier parts them. Quadratic.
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
