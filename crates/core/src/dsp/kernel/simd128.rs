//! The matrix kernel for WebAssembly SIMD.
#![allow(unsafe_code)]

use std::arch::wasm32::{i32x4_add, i32x4_dot_i16x8, i32x4_splat, v128, v128_load, v128_load32_splat};
use std::mem::transmute;

use super::{BLOCK, Pairs, Tile};

pub(super) fn if_available<const ROWS: usize>() -> Option<Tile<ROWS>> {
    Some(tile)
}

/// Pairs taken per turn of the loop, whose own cost in a browser is as much as one pair's.
const UNROLL: usize = 4;

fn tile<const ROWS: usize>(weights: &[Pairs], rows: [&[[i16; 2]]; ROWS]) -> [[i32; BLOCK]; ROWS] {
    assert!(weights.len().is_multiple_of(UNROLL) && rows.iter().all(|row| row.len() == weights.len()));
    // Half a block at a time: a whole one's sums would not stay in an x86 machine's sixteen registers.
    let [low, high] = [0, 2].map(|offset| half(weights, rows, offset));
    // SAFETY: plain integers of equal size.
    std::array::from_fn(|row| unsafe { transmute::<[[v128; 2]; 2], [i32; BLOCK]>([low[row], high[row]]) })
}

fn half<const ROWS: usize>(weights: &[Pairs], rows: [&[[i16; 2]]; ROWS], offset: usize) -> [[v128; 2]; ROWS] {
    let mut sums = [[i32x4_splat(0); 2]; ROWS];
    for (turn, group) in weights.as_chunks::<UNROLL>().0.iter().enumerate() {
        for (step, pairs) in group.iter().enumerate() {
            // SAFETY: `Pairs` is four vectors and `offset` at most 2; the caller checked the rows' lengths.
            let vectors =
                [0, 1].map(|at| unsafe { v128_load(std::ptr::from_ref(pairs).cast::<v128>().add(offset + at)) });
            for (sums, row) in sums.iter_mut().zip(rows) {
                let input = unsafe { v128_load32_splat(row.as_ptr().add(turn * UNROLL + step).cast()) };
                for (sum, vector) in sums.iter_mut().zip(vectors) {
                    *sum = i32x4_add(*sum, i32x4_dot_i16x8(vector, input));
                }
            }
        }
    }
    sums
}
