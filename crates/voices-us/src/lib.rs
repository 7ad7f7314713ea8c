//! Allomark's bundled words in General American, as `training/voices` writes them.
//! The voices are synthetic and the marks model-labelled.

/// One pack for each lesson, in teaching order.
pub static PACKS: &[&[u8]] = &[
    include_bytes!("../packs/01-numbers.allomark"),
    include_bytes!("../packs/02-bigger-numbers.allomark"),
    include_bytes!("../packs/03-days.allomark"),
    include_bytes!("../packs/04-time.allomark"),
    include_bytes!("../packs/05-months.allomark"),
    include_bytes!("../packs/06-people.allomark"),
    include_bytes!("../packs/07-writing.allomark"),
    include_bytes!("../packs/08-editing.allomark"),
    include_bytes!("../packs/09-media.allomark"),
    include_bytes!("../packs/10-commands.allomark"),
    include_bytes!("../packs/11-moving.allomark"),
    include_bytes!("../packs/12-computers.allomark"),
    include_bytes!("../packs/13-phrases.allomark"),
    include_bytes!("../packs/14-pairs-short-vowels.allomark"),
    include_bytes!("../packs/15-pairs-long-vowels.allomark"),
    include_bytes!("../packs/16-pairs-th.allomark"),
    include_bytes!("../packs/17-pairs-hissing-sounds.allomark"),
    include_bytes!("../packs/18-pairs-other-consonants.allomark"),
];
