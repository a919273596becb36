//! Signs of life on standard error, once work has taken long enough to wonder about.

use std::io::{IsTerminal, stderr};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::messages::note;

/// How long to wait before a bar appears on a terminal, and then between its frames.
const BAR: (Duration, Duration) = (Duration::from_millis(500), Duration::from_millis(100));
/// How long to wait before a line goes to a log. Each later wait is twice the one before.
const LINE: Duration = Duration::from_secs(5);

/// Runs `work`, which keeps the bar's length, position and message up to date.
pub fn watch<T>(quiet: bool, work: impl FnOnce(&ProgressBar) -> T) -> T {
    let bar = ProgressBar::with_draw_target(Some(1), ProgressDrawTarget::hidden());
    if quiet {
        return work(&bar);
    }
    let template = "{spinner} {elapsed:>3} {bar:24} {pos}/{len} {wide_msg}";
    bar.set_style(ProgressStyle::with_template(template).unwrap_or(ProgressStyle::default_bar()));
    let is_terminal = stderr().is_terminal();
    thread::scope(|scope| {
        // The sender's drop, by return or by panic, ends the watcher.
        let (_working, ended) = channel::<()>();
        let bar = &bar;
        scope.spawn(move || {
            let mut wait = if is_terminal { BAR.0 } else { LINE };
            while ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                if !is_terminal {
                    let (seconds, length) = (bar.elapsed().as_secs(), bar.length().unwrap_or(0));
                    note(format_args!(
                        "after {seconds} s: {}/{length} {}",
                        bar.position(),
                        bar.message()
                    ));
                } else if wait == BAR.0 {
                    bar.set_draw_target(ProgressDrawTarget::stderr());
                }
                bar.tick();
                wait = if is_terminal { BAR.1 } else { 2 * wait };
            }
            bar.finish_and_clear();
        });
        work(bar)
    })
}
