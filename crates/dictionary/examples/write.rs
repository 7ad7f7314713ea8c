//! Writes the dictionary to a file, for the site to load when a word is typed.

fn main() -> std::io::Result<()> {
    let file = std::env::args_os().nth(1).ok_or_else(|| std::io::Error::other("usage: write FILE"))?;
    std::fs::write(file, allomark_dictionary::BYTES)
}
