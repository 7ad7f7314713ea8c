//! Reads the model crate's files. They are compiled in, so a file that does not fit the code is a broken build.

/// Little-endian numbers, one after another.
pub(crate) struct Reader(pub(crate) &'static [u8]);

impl Reader {
    pub(crate) fn bytes(&mut self, count: usize) -> &'static [u8] {
        self.0.split_off(..count).expect("a model file is shorter than the code expects")
    }

    pub(crate) fn float(&mut self) -> f32 {
        f32::from_le_bytes(self.bytes(4).try_into().expect("four bytes"))
    }

    pub(crate) fn floats<const N: usize>(&mut self) -> [f32; N] {
        std::array::from_fn(|_| self.float())
    }

    pub(crate) fn list<T>(&mut self, count: usize, read: impl Fn(&mut Self) -> T) -> Vec<T> {
        (0..count).map(|_| read(self)).collect()
    }

    pub(crate) fn finish(self) {
        assert!(self.0.is_empty(), "a model file is longer than the code expects");
    }
}
