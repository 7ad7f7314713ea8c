//! The matrix kernel in plain Rust.

use super::{BLOCK, Pairs};

pub(super) fn tile<const ROWS: usize>(weights: &[Pairs], rows: [&[[i16; 2]]; ROWS]) -> [[i32; BLOCK]; ROWS] {
    rows.map(|row| {
        let mut sums = [0; BLOCK];
        for (pairs, input) in weights.iter().zip(row) {
            for (sum, pair) in sums.iter_mut().zip(pairs.0) {
                *sum += i32::from(pair[0]) * i32::from(input[0]) + i32::from(pair[1]) * i32::from(input[1]);
            }
        }
        sums
    })
}
