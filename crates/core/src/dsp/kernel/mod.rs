//! The inner loops: the model's integer matrix product, with a file per instruction set, and the frame distance.
//! Integer sums do not depend on their order, so every instruction set gives the same bits.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "aarch64")]
mod neon;
mod scalar;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd128;

/// Outputs that are summed side by side. In wasm's narrow vectors, the sums of more would not stay in an x86 machine's
/// sixteen registers.
pub(crate) const BLOCK: usize = if cfg!(target_arch = "wasm32") { 8 } else { 16 };

/// The weights of two neighbouring inputs for each output of a block: what one pairwise multiply-add consumes.
#[derive(Clone, Copy)]
#[repr(C, align(32))]
struct Pairs([[i16; 2]; BLOCK]);

/// Weights in the order that the kernels read them.
pub(crate) struct Matrix {
    pairs: Vec<Pairs>,
    pub(crate) inputs: usize,
    pub(crate) outputs: usize,
}

/// Sums one block of outputs for `ROWS` rows of inputs, so that each weight is loaded once for them all.
type Tile<const ROWS: usize> = fn(&[Pairs], [&[[i16; 2]]; ROWS]) -> [[i32; BLOCK]; ROWS];

fn fastest<const ROWS: usize>() -> Tile<ROWS> {
    #[cfg(target_arch = "x86_64")]
    let vector = avx2::if_available();
    #[cfg(target_arch = "aarch64")]
    let vector = neon::if_available();
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    let vector = simd128::if_available();
    #[cfg(not(any(
        target_arch = "x86_64",
        target_arch = "aarch64",
        all(target_arch = "wasm32", target_feature = "simd128")
    )))]
    let vector = None;
    Option::unwrap_or(vector, scalar::tile)
}

impl Matrix {
    /// `weights` are signed bytes, output by output. The inputs must be even, and the outputs fill whole blocks.
    pub(crate) fn new(weights: &[u8], inputs: usize) -> Self {
        let outputs = weights.len() / inputs;
        assert!(inputs.is_multiple_of(2) && outputs.is_multiple_of(BLOCK));
        let mut pairs = vec![Pairs([[0; 2]; BLOCK]); weights.len() / (2 * BLOCK)];
        for (output, row) in weights.chunks_exact(inputs).enumerate() {
            for (target, pair) in pairs[output / BLOCK * inputs / 2..].iter_mut().zip(row.as_chunks::<2>().0) {
                target.0[output % BLOCK] = pair.map(|byte| i16::from(byte as i8));
            }
        }
        Self { pairs, inputs, outputs }
    }

    /// Multiplies each row of `input` into a row of `sums`.
    pub(crate) fn multiply(&self, input: &[i16], sums: &mut [i32]) {
        let rows = input.len() / self.inputs;
        for (block, weights) in self.pairs.chunks_exact(self.inputs / 2).enumerate() {
            let mut row = 0;
            while row < rows {
                let (input, sums) = (&input[row * self.inputs..], &mut sums[row * self.outputs + block * BLOCK..]);
                row += match rows - row {
                    1 => self.tile::<1>(weights, input, sums),
                    2 => self.tile::<2>(weights, input, sums),
                    3 | 5 => self.tile::<3>(weights, input, sums),
                    _ => self.tile::<4>(weights, input, sums),
                };
            }
        }
    }

    fn tile<const ROWS: usize>(&self, weights: &[Pairs], input: &[i16], sums: &mut [i32]) -> usize {
        let rows = std::array::from_fn(|row| input[row * self.inputs..][..self.inputs].as_chunks().0);
        for (row, block) in fastest::<ROWS>()(weights, rows).iter().enumerate() {
            sums[row * self.outputs..][..BLOCK].copy_from_slice(block);
        }
        ROWS
    }
}

/// The dot product, summed in eight lanes so that it vectorises and rounds alike everywhere.
pub(crate) fn dot<const N: usize>(a: &[f32; N], b: &[f32; N]) -> f32 {
    const { assert!(N.is_multiple_of(8)) };
    let mut lanes = [0.0; 8];
    for (a, b) in a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0) {
        lanes = std::array::from_fn(|lane| lanes[lane] + a[lane] * b[lane]);
    }
    let half: [f32; 4] = std::array::from_fn(|lane| lanes[lane] + lanes[lane + 4]);
    (half[0] + half[2]) + (half[1] + half[3])
}

/// The lesser of two costs. Unlike `f32::min` it is one instruction, since it need not care about NaN.
pub(crate) fn lesser(a: f32, b: f32) -> f32 {
    if b < a { b } else { a }
}

#[cfg(test)]
mod tests {
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::*;

    #[test]
    fn the_product_equals_a_naive_one_for_any_number_of_rows() {
        let mut random = fastrand::Rng::with_seed(1);
        let (inputs, outputs) = (672, 48);
        let weights: Vec<u8> = (0..inputs * outputs).map(|_| random.i8(-127..) as u8).collect();
        let matrix = Matrix::new(&weights, inputs);
        for rows in 1..12 {
            let input: Vec<i16> = (0..rows * inputs).map(|_| random.i16(-16_383..16_384)).collect();
            let mut sums = vec![0; rows * outputs];
            matrix.multiply(&input, &mut sums);
            for (index, sum) in sums.into_iter().enumerate() {
                let terms =
                    input[index / outputs * inputs..].iter().zip(&weights[index % outputs * inputs..][..inputs]);
                assert_eq!(sum, terms.map(|(&x, &w)| i32::from(x) * i32::from(w as i8)).sum::<i32>());
            }
        }
    }

    #[test]
    fn the_vector_kernel_equals_the_scalar_one_at_full_scale() {
        let matrix = Matrix::new(&[-127i8 as u8; 672 * BLOCK], 672);
        let rows = [&[[16_383; 2]; 336][..], &[[-16_383; 2]; 336]];
        assert_eq!(fastest()(&matrix.pairs, rows), scalar::tile(&matrix.pairs, rows));
        assert_eq!(scalar::tile(&matrix.pairs, rows)[1][3], 672 * 127 * 16_383);
    }

    #[test]
    fn the_dot_product_equals_a_naive_one() {
        let mut random = fastrand::Rng::with_seed(2);
        let [a, b]: [[f32; 48]; 2] = std::array::from_fn(|_| std::array::from_fn(|_| random.f32() - 0.5));
        assert!((dot(&a, &b) - a.iter().zip(b).map(|(a, b)| a * b).sum::<f32>()).abs() < 1e-5);
    }
}
