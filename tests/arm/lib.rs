//! Brings along the kernels' own tests, which compare NEON with scalar code. `cargo xtask test arm` runs them.

#[cfg(all(test, target_arch = "aarch64"))]
#[path = "../../crates/core/src/dsp/kernel/mod.rs"]
#[allow(dead_code)]
mod kernel;

/// Without NEON those tests would compare the scalar code with itself.
#[cfg(target_arch = "aarch64")]
#[test]
fn the_processor_has_neon() {
    assert!(std::arch::is_aarch64_feature_detected!("neon"));
}
