//! The matrix kernel for WebAssembly SIMD.
#![allow(unsafe_code)]

use std::arch::wasm32::{i32x4_add, i32x4_dot_i16x8, i32x4_splat, v128, v128_load32_splat};
use std::mem::transmute;

use super::{BLOCK, Pairs, Tile};

pub(super) fn if_available<const ROWS: usize>() -> Option<Tile<ROWS>> {
    Some(tile)
}

fn tile<const ROWS: usize>(weights: &[Pairs], rows: [&[[i16; 2]]; ROWS]) -> [[i32; BLOCK]; ROWS] {
    assert!(rows.iter().all(|row| row.len() == weights.len()));
    let mut sums = [[i32x4_splat(0); 2]; ROWS];
    // Unrolled, this loop is slower in Chromium.
    for (index, pairs) in weights.iter().enumerate() {
        // SAFETY: these are all plain integers of equal size, and the rows' lengths were checked above.
        let halves = unsafe { transmute::<Pairs, [v128; 2]>(*pairs) };
        for (sums, row) in sums.iter_mut().zip(rows) {
            let input = unsafe { v128_load32_splat(row.as_ptr().add(index).cast()) };
            for (sum, half) in sums.iter_mut().zip(halves) {
                *sum = i32x4_add(*sum, i32x4_dot_i16x8(half, input));
            }
        }
    }
    // SAFETY: plain integers of equal size.
    sums.map(|sums| unsafe { transmute::<[v128; 2], [i32; BLOCK]>(sums) })
}
