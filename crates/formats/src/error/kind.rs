//! What a file that was handed over by mistake turned out to be.

use std::fmt;

macro_rules! kinds {
    ($($name:ident $key:literal $phrase:literal;)*) => {
        #[derive(Debug, Clone, Copy)]
        pub(crate) enum FileKind {
            $($name,)*
        }

        impl FileKind {
            pub(super) const ALL: &[FileKind] = &[$(FileKind::$name),*];

            /// Its name as an error's argument.
            pub(super) fn key(self) -> &'static str {
                match self {
                    $(FileKind::$name => $key,)*
                }
            }

            pub(super) fn phrase(self) -> &'static str {
                match self {
                    $(FileKind::$name => $phrase,)*
                }
            }
        }
    };
}

kinds! {
    ZipOrOffice    "zip-or-office"    "a zip archive or an office document";
    Zip            "zip"              "a zip archive";
    OldOffice      "old-office"       "an old or password-protected Office document";
    Slides         "slides"           "a presentation";
    AnkiDeck       "anki-deck"        "an Anki deck, which Anki can export as plain text";
    NumbersOrPages "numbers-or-pages" "a Numbers or Pages document";
    Pack           "pack"             "a pack";
    Pdf            "pdf"              "a PDF document";
    RichText       "rich-text"        "a rich text document";
    WebPage        "web-page"         "a web page";
    Picture        "picture"          "a picture";
    Gzip           "gzip"             "a gzip archive";
    Database       "database"         "an Audacity project or another database";
    BinaryPraat    "binary-praat"     "a binary Praat file";
    Midi           "midi"             "a MIDI file";
    Amr            "amr"              "an AMR recording";
    WindowsMedia   "windows-media"    "a Windows Media recording";
    SunAu          "sun-au"           "a Sun AU recording";
    Sphere         "sphere"           "a NIST SPHERE recording";
    Wave64         "wave64"           "a Wave64 recording";
    WavPack        "wav-pack"         "a WavPack recording";
    Avi            "avi"              "an AVI video";
}

impl fmt::Display for FileKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.phrase())
    }
}
