//! Work on every core, with its results in order.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use anyhow::Result;

/// How many results may wait for a slow reader before the work waits too.
const BACKLOG: usize = 64;

/// Hands the result of `work` on each item to `receive`, in the items' order and as soon as those before it are done.
/// An error from `receive` stops the work.
pub fn in_order<T: Sync, R: Send>(
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
    mut receive: impl FnMut(&T, R) -> Result<()>,
) -> Result<()> {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let (next, work) = (&AtomicUsize::new(0), &work);
    thread::scope(|scope| {
        let (sender, results) = mpsc::sync_channel(BACKLOG);
        let start = |sender: mpsc::SyncSender<(usize, R)>| {
            thread::Builder::new().spawn_scoped(scope, move || {
                let claims = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
                let mut claimed = claims.map_while(|index| Some((index, items.get(index)?)));
                claimed.try_for_each(|(index, item)| sender.send((index, work(item))).ok())
            })
        };
        // A cap on memory or processes may allow fewer threads than there are cores.
        let wanted = if cores.min(items.len()) > 1 { cores.min(items.len()) } else { 0 };
        let started = (0..wanted).map_while(|_| start(sender.clone()).ok()).count();
        drop(sender);
        if started == 0 {
            return items.iter().try_for_each(|item| receive(item, work(item)));
        }
        let (mut early, mut due) = (BTreeMap::new(), 0);
        for (index, result) in results {
            early.insert(index, result);
            while let Some(result) = early.remove(&due) {
                receive(&items[due], result)?;
                due += 1;
            }
        }
        Ok(())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_however_long_each_takes() {
        let items: Vec<u64> = (0..200).collect();
        let mut received = Vec::new();
        let work = |item: &u64| {
            thread::sleep(std::time::Duration::from_micros(item * 7919 % 500));
            item * 2
        };
        in_order(&items, work, |item, doubled| {
            received.push((*item, doubled));
            Ok(())
        })
        .unwrap();
        assert_eq!(received, items.iter().map(|item| (*item, item * 2)).collect::<Vec<_>>());
    }

    #[test]
    fn a_reader_that_fails_stops_the_work() {
        let done = AtomicUsize::new(0);
        let items: Vec<usize> = (0..100_000).collect();
        let work = |_: &usize| {
            thread::sleep(std::time::Duration::from_millis(1));
            done.fetch_add(1, Ordering::Relaxed)
        };
        assert!(in_order(&items, work, |_, _| anyhow::bail!("gone")).is_err());
        assert!(done.into_inner() < items.len());
    }
}
