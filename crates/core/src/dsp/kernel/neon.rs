//! The matrix kernel for 64-bit Arm.
#![allow(unsafe_code)]

use std::arch::aarch64::{int16x4_t, int32x4_t, vdupq_n_s32, vld2_s16, vmlal_n_s16};
use std::mem::transmute;

use super::{BLOCK, Pairs, Tile};

pub(super) fn if_available<const ROWS: usize>() -> Option<Tile<ROWS>> {
    // SAFETY: the kernel is handed out only where the processor has NEON.
    std::arch::is_aarch64_feature_detected!("neon").then_some(|weights, rows| unsafe { tile(weights, rows) })
}

#[target_feature(enable = "neon")]
fn tile<const ROWS: usize>(weights: &[Pairs], rows: [&[[i16; 2]]; ROWS]) -> [[i32; BLOCK]; ROWS] {
    let mut sums = [[vdupq_n_s32(0); 4]; ROWS];
    for (index, pairs) in weights.iter().enumerate() {
        let quarters: [[int16x4_t; 2]; 4] = std::array::from_fn(|quarter| {
            // SAFETY: reads the eight values of four pairs, as the first and the second input's weights.
            let split = unsafe { vld2_s16(pairs.0[4 * quarter..][..4].as_ptr().cast()) };
            [split.0, split.1]
        });
        for (sums, row) in sums.iter_mut().zip(rows) {
            let input = row[index];
            for (sum, [first, second]) in sums.iter_mut().zip(quarters) {
                *sum = vmlal_n_s16(vmlal_n_s16(*sum, first, input[0]), second, input[1]);
            }
        }
    }
    // SAFETY: plain integers of equal size.
    sums.map(|sums| unsafe { transmute::<[int32x4_t; 4], [i32; BLOCK]>(sums) })
}
