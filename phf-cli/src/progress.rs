//! A progress bar on standard error, for long work on a terminal.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

/// Work that ends sooner shows no bar.
const DELAY: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// Clears its bar when dropped.
pub struct Progress {
    bar: ProgressBar,
    /// The thread that draws, and the channel whose closing stops it.
    ticker: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    pub fn new(steps: u64) -> Self {
        let style = ProgressStyle::with_template("{spinner} [{bar:24}] {elapsed:>3} {msg}");
        let bar = ProgressBar::with_draw_target(Some(steps), ProgressDrawTarget::hidden())
            .with_style(style.expect("the template is valid").progress_chars("=> "));
        let ticker = io::stderr().is_terminal().then(|| {
            let (stop, stopped) = mpsc::channel();
            let bar = bar.clone();
            let is_working =
                move |wait| stopped.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
            let draw = move || {
                if is_working(DELAY) {
                    bar.set_draw_target(ProgressDrawTarget::stderr());
                }
                while is_working(TICK) {
                    bar.tick();
                }
            };
            // Where no thread can be started, the work goes on without a bar.
            Some((stop, thread::Builder::new().spawn(draw).ok()?))
        });
        Self {
            bar,
            ticker: ticker.flatten(),
        }
    }

    /// Ends the current step, if there is one, and starts the next.
    pub fn step(&self, doing: &'static str) {
        self.bar.inc(u64::from(!self.bar.message().is_empty()));
        self.bar.set_message(doing);
    }

    /// A function that shows what is being done, and how much of it out of what total.
    pub fn gauge(&self) -> impl Fn(&'static str, u64, u64) + Send + Sync + use<> {
        let bar = self.bar.clone();
        move |doing, done, total| {
            bar.set_message(doing);
            bar.set_length(total);
            bar.set_position(done);
        }
    }

    /// Prints a line for each on standard error, above the bar.
    pub fn notes(&self, notes: impl IntoIterator<Item: Display>) {
        for note in notes {
            let _ = self.bar.suspend(|| writeln!(io::stderr(), "note: {note}"));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.ticker.take() {
            drop(stop);
            let _ = thread.join();
        }
        self.bar.finish_and_clear();
    }
}
