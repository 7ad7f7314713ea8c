//! The matrix kernel for x86-64 with AVX2.
#![allow(unsafe_code)]

use std::arch::x86_64::{__m256i, _mm256_add_epi32, _mm256_madd_epi16, _mm256_set1_epi32, _mm256_setzero_si256};
use std::mem::transmute;

use super::{BLOCK, Pairs, Tile};

pub(super) fn if_available<const ROWS: usize>() -> Option<Tile<ROWS>> {
    // SAFETY: the kernel is handed out only where the processor has AVX2.
    is_x86_feature_detected!("avx2").then_some(|weights, rows| unsafe { tile(weights, rows) })
}

#[target_feature(enable = "avx2")]
fn tile<const ROWS: usize>(weights: &[Pairs], rows: [&[[i16; 2]]; ROWS]) -> [[i32; BLOCK]; ROWS] {
    assert!(rows.iter().all(|row| row.len() == weights.len()));
    let mut sums = [[_mm256_setzero_si256(); 2]; ROWS];
    for (index, pairs) in weights.iter().enumerate() {
        // SAFETY: these are all plain integers of equal size, and the rows' lengths were checked above.
        let halves = unsafe { transmute::<Pairs, [__m256i; 2]>(*pairs) };
        for (sums, row) in sums.iter_mut().zip(rows) {
            let input = _mm256_set1_epi32(unsafe { transmute::<[i16; 2], i32>(*row.get_unchecked(index)) });
            for (sum, half) in sums.iter_mut().zip(halves) {
                *sum = _mm256_add_epi32(*sum, _mm256_madd_epi16(half, input));
            }
        }
    }
    // SAFETY: plain integers of equal size.
    sums.map(|sums| unsafe { transmute::<[__m256i; 2], [i32; BLOCK]>(sums) })
}
