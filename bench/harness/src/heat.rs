//! Times contestants against each other in interleaved rounds.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

/// The caches take a few passes to forget the previous contestant.
const PASSES_PER_TURN: usize = 5;

/// Contestants that all do the same work, and so must give the same checksum.
pub struct Heat<'a, Contestant> {
    name: String,
    operations: usize,
    checksum: u64,
    lanes: Vec<Lane<'a, Contestant>>,
}

struct Lane<'a, Contestant> {
    contestant: Contestant,
    run: Box<dyn FnMut() -> u64 + 'a>,
    best: Duration,
}

impl<'a, Contestant: PartialEq + std::fmt::Debug> Heat<'a, Contestant> {
    /// A heat in which each pass does `operations` things and gives `checksum`.
    pub fn new(name: impl Into<String>, operations: usize, checksum: u64) -> Self {
        Self {
            name: name.into(),
            operations,
            checksum,
            lanes: Vec::new(),
        }
    }

    pub fn enter(&mut self, contestant: Contestant, run: impl FnMut() -> u64 + 'a) {
        self.lanes.push(Lane {
            contestant,
            run: Box::new(run),
            best: Duration::MAX,
        });
    }

    /// The time of one operation in the contestant's best pass, if it took part.
    pub fn nanoseconds(&self, contestant: Contestant) -> Option<f64> {
        let lane = self
            .lanes
            .iter()
            .find(|lane| lane.contestant == contestant)?;
        Some(self.best_nanoseconds(lane))
    }

    /// [`Self::nanoseconds`] for every contestant.
    pub fn times(&self) -> impl Iterator<Item = (&Contestant, f64)> {
        self.lanes
            .iter()
            .map(|lane| (&lane.contestant, self.best_nanoseconds(lane)))
    }

    fn best_nanoseconds(&self, lane: &Lane<'a, Contestant>) -> f64 {
        lane.best.as_secs_f64() * 1e9 / self.operations as f64
    }

    fn run_round(&mut self) -> Result<()> {
        for lane in &mut self.lanes {
            for _ in 0..PASSES_PER_TURN {
                let start = Instant::now();
                let checksum = (lane.run)();
                lane.best = lane.best.min(start.elapsed());
                ensure!(
                    checksum == self.checksum,
                    "{}: {:?} gave the checksum {checksum}, not {}",
                    self.name,
                    lane.contestant,
                    self.checksum,
                );
            }
        }
        Ok(())
    }
}

/// Gives every contestant of every heat a turn, `rounds` times over, so that a noisy spell of the
/// machine costs each of them one round at most. Fails on the first wrong checksum.
pub fn run_heats<Contestant: PartialEq + std::fmt::Debug>(
    heats: &mut [Heat<'_, Contestant>],
    rounds: usize,
) -> Result<()> {
    (0..rounds).try_for_each(|_| heats.iter_mut().try_for_each(Heat::run_round))
}
