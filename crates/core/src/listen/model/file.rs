//! Reads a model's file. Numbers are little-endian, and nothing is padded.
//!
//! | Bytes | Hold |
//! |---|---|
//! | 8 | the magic, `ALLOMODL` |
//! | u32 | the format's version, which changes with the layout or the meaning of any section |
//! | u32 | the CRC-32, as zlib's, of all that follows |
//! | the rest | four sections in the order below, each a tag of 4 bytes, a u32 length and that many bytes |
//!
//! - `UNIT`: UTF-8, a line for each unit, in the order that the other sections use. A line is the unit's name; the
//!   phone that it is, or is nearest to, or `-` for silence; `gb` if only that accent has it, `other` if neither has,
//!   or else `us`; and its IPA, with spaces between. There must be a unit named after each phone, `AX` for schwa and
//!   `SIL` for silence.
//! - `NETW`: a u32 count of layers, those layers, and the classifier as one more. A layer is six u32: inputs a tap,
//!   outputs, taps, dilation, taps that look ahead (0 if it is causal) and 1 if it is residual; an f32 scale for each
//!   output; an f32 bias for each; and i8 weights by output, tap and input. The last layer gives each frame's embedding
//!   and then its `Cues`. The classifier's outputs go by part, then unit.
//! - `PATT`: for each unit, i8 embeddings by part and pattern, then the six f32 of `UnitPatterns`.
//! - `SCOR`: the fields of `Scoring` in order. A perceptron is a row of bfloat16 for each input and one for the bias,
//!   then for each output its weights and its bias as f32.

const MAGIC: &[u8; 8] = b"ALLOMODL";
const VERSION: u32 = 4;

/// Why some bytes are no model.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum ModelError {
    /// They do not begin with the magic.
    #[error("the file is not an Allomark model")]
    Magic,
    /// They have this version of the format.
    #[error("the model has format {0}, and this Allomark reads format {VERSION}")]
    Version(u32),
    /// They were cut or changed after they were written.
    #[error("the model is damaged: its checksum does not match")]
    Checksum,
    /// A section does not fit the code, or the other sections.
    #[error("the model's {tag} section {cause}")]
    Section {
        /// The section's tag.
        tag: &'static str,
        /// What is wrong with it.
        cause: String,
    },
}

pub(super) type Result<T> = std::result::Result<T, ModelError>;

/// A file whose checksum holds.
pub(super) struct File<'a> {
    pub(super) checksum: u32,
    sections: Reader<'a>,
}

impl<'a> File<'a> {
    pub(super) fn open(bytes: &'a [u8]) -> Result<Self> {
        let mut header = Reader::new("first", bytes.strip_prefix(MAGIC).ok_or(ModelError::Magic)?);
        let version = header.integer()?;
        if version != VERSION {
            return Err(ModelError::Version(version));
        }
        let checksum = header.integer()?;
        if crc32fast::hash(header.rest) != checksum {
            return Err(ModelError::Checksum);
        }
        Ok(File { checksum, sections: header })
    }

    /// Reads the next section, which must have this tag and be used up.
    pub(super) fn section<T>(&mut self, tag: &'static str, read: impl FnOnce(&mut Reader) -> Result<T>) -> Result<T> {
        self.sections.tag = tag;
        if self.sections.bytes(tag.len())? != tag.as_bytes() {
            return Err(self.sections.fault("is missing"));
        }
        let length = self.sections.count()?;
        let mut reader = Reader::new(tag, self.sections.bytes(length)?);
        let value = read(&mut reader)?;
        reader.finish().map(|()| value)
    }

    pub(super) fn finish(self) -> Result<()> {
        self.sections.finish()
    }
}

/// The numbers of one section, one after another.
pub(super) struct Reader<'a> {
    tag: &'static str,
    rest: &'a [u8],
}

impl<'a> Reader<'a> {
    pub(super) fn new(tag: &'static str, bytes: &'a [u8]) -> Self {
        Reader { tag, rest: bytes }
    }

    /// `cause` ends a sentence about the section.
    pub(super) fn fault(&self, cause: impl Into<String>) -> ModelError {
        ModelError::Section { tag: self.tag, cause: cause.into() }
    }

    pub(super) fn bytes(&mut self, count: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..count).ok_or_else(|| self.fault("is shorter than expected"))
    }

    /// All that is left.
    pub(super) fn text(&mut self) -> Result<&'a str> {
        std::str::from_utf8(std::mem::take(&mut self.rest)).map_err(|_| self.fault("is not text"))
    }

    fn integer(&mut self) -> Result<u32> {
        Ok(u32::from_le_bytes(self.bytes(4)?.try_into().expect("four bytes")))
    }

    pub(super) fn count(&mut self) -> Result<usize> {
        Ok(self.integer()? as usize)
    }

    pub(super) fn float(&mut self) -> Result<f32> {
        let bits = self.integer()?;
        self.finite(bits)
    }

    /// A bfloat16: the upper half of an f32.
    pub(super) fn short_float(&mut self) -> Result<f32> {
        let bits = u16::from_le_bytes(self.bytes(2)?.try_into().expect("two bytes"));
        self.finite(u32::from(bits) << 16)
    }

    fn finite(&self, bits: u32) -> Result<f32> {
        let value = f32::from_bits(bits);
        if value.is_finite() { Ok(value) } else { Err(self.fault("has a number that is not finite")) }
    }

    pub(super) fn floats<const N: usize>(&mut self) -> Result<[f32; N]> {
        self.array(Reader::float)
    }

    pub(super) fn array<T, const N: usize>(&mut self, read: impl Fn(&mut Self) -> Result<T>) -> Result<[T; N]> {
        Ok(self.list(N, read)?.try_into().ok().expect("as many as were asked for"))
    }

    pub(super) fn list<T>(&mut self, count: usize, read: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        (0..count).map(|_| read(self)).collect()
    }

    pub(super) fn finish(self) -> Result<()> {
        if self.rest.is_empty() { Ok(()) } else { Err(self.fault("is longer than expected")) }
    }
}
