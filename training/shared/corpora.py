"""Lists the recordings of the corpora, each in its publisher's layout. docs/model.md names the folders."""

import csv
import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

# Accents besides `us` and `gb`: English that may be either, Australian, and other native English.
EITHER, AUSTRALIAN, OTHER = "either", "au", "other"
ENGLISH = ("us", "gb", EITHER, AUSTRALIAN, OTHER)

# Speakers in the public copy of the training part who also speak in the test set.
TEST_SPEAKERS = {"2f813234", "31583d30"}
# What Common Voice's speakers call their accent. Those who learnt English later are left out: their t is no English t.
COMMON_VOICE_ACCENTS = (
    ("Non native|India|Filipino|Scandinavian|German|Hong Kong|Malaysia|Singapore", None),
    ("^(United States|Canadian) English$", "us"),
    ("^(England|British) English", "gb"),
    ("^(Australian|New Zealand|Scottish|Irish|Welsh|Southern African)", OTHER),
    ("^$", EITHER),
)
ARTIKULATE_LANGUAGES = {"pl": "pl", "fr": "fr", "gr": "el", "de": "de"}


@dataclass(frozen=True)
class Recording:
    corpus: str
    path: Path
    speaker: str
    accent: str
    """One of `ENGLISH`, or another language's code."""
    text: str = ""
    phones: str = ""
    """Stands in for the text: ARPAbet with `|` between words, or IPA for another language."""
    marks: tuple[float, ...] = ()
    """The experts' marks of a learner's phones, 0 to 2."""


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def capped(recordings: Iterable[Recording], most: int) -> Iterator[Recording]:
    """No more than `most` by one speaker, taken from all over their recordings."""
    taken: Counter[str] = Counter()
    for recording in sorted(recordings, key=lambda one: hashlib.sha1(one.path.name.encode()).digest()):
        taken[recording.speaker] += 1
        if taken[recording.speaker] <= most and recording.path.exists():
            yield recording


def librispeech(folder: Path) -> Iterator[Recording]:
    def everything() -> Iterator[Recording]:
        for transcript in (folder / "LibriSpeech").rglob("*.trans.txt"):
            for line in transcript.read_text().splitlines():
                name, text = line.split(" ", 1)
                yield Recording("librispeech", transcript.with_name(f"{name}.flac"), name.split("-")[0], EITHER, text)

    return capped(everything(), 45)


def speech_commands(folder: Path) -> Iterator[Recording]:
    for path in sorted((folder / "speech_commands").glob("[a-z]*/*.wav")):
        speaker = path.name.split("_")[0]
        # The corpus assigns speakers to its validation and test parts by this hash.
        share = int(hashlib.sha1(speaker.encode()).hexdigest(), 16) % 2**27 / (2**27 - 1)
        if not 0.1 <= share < 0.2 and speaker not in TEST_SPEAKERS:
            yield Recording("commands", path, speaker, "us", path.parent.name)


def wake_words(folder: Path) -> Iterator[Recording]:
    for phrase in ("computer", "smart mirror", "view glass", "jarvis"):
        for path in sorted((folder / "wake-words" / phrase).glob("*.wav"))[:150]:
            yield Recording("wake-words", path, path.stem, OTHER, phrase)


def an4(folder: Path) -> Iterator[Recording]:
    paths = {path.stem: path for path in (folder / "an4/wav").rglob("*.wav")}
    for transcription in sorted(folder.glob("an4/etc/an4_*.transcription")):
        for line in transcription.read_text().splitlines():
            text, name = re.sub(r"</?s>", "", line).rstrip(") ").split("(")
            yield Recording("an4", paths[name], name.split("-")[1], "us", text)


def speechocean(folder: Path) -> Iterator[Recording]:
    for row in (row for table in folder.glob("speechocean762/train-scores.tsv") for row in rows(table)):
        path, marks = folder / "speechocean762" / row["audio"], tuple(map(float, row["marks"].split()))
        yield Recording("learners", path, path.parent.name, "us", phones=row["phones"], marks=marks)


def shtooka(folder: Path) -> Iterator[Recording]:
    for name, corpus, accent in (("eng-wcp-us", "american-words", "us"), ("eng-play-it", "australian-words", "au")):
        for index in folder.glob(f"shtooka/{name}/index.tags.txt"):
            for file, text in re.findall(r"^\[(.+)\]\n(?:.+\n)*?SWAC_TEXT=(.+)", index.read_text("utf-8"), re.M):
                path = (index.parent / file.replace("\\", "/")).with_suffix(".mp3")
                if path.exists() and re.fullmatch(r"[A-Z]?[a-z' -]+", text):
                    yield Recording(corpus, path, name, accent, text)


def lingua_libre(folder: Path) -> Iterator[Recording]:
    for path in sorted(folder.glob("lingua-libre/Vealhurl/*.mp3")):
        yield Recording("british-words", path, path.parent.name, "gb", path.stem)


def common_voice(folder: Path) -> Iterator[Recording]:
    def everything() -> Iterator[Recording]:
        for table in folder.glob("common-voice/*/*/validated.tsv"):
            language = table.parent.name.split("-")[0] if table.parent.name != "zh-CN" else "cmn"
            for row in rows(table):
                path, speaker = table.parent / "clips" / row["path"], row["client_id"]
                named = row.get("accents", "")
                if language != "en":
                    yield Recording("foreign", path, speaker, language, row["sentence"])
                elif accent := next((a for pattern, a in COMMON_VOICE_ACCENTS if re.search(pattern, named)), None):
                    yield Recording("common-voice", path, speaker, accent, row["sentence"])

    present = {recording.path.name: recording for recording in everything() if recording.path.exists()}
    return capped(present.values(), 50)


def arctic(folder: Path) -> Iterator[Recording]:
    """CMU ARCTIC's voices, and Kathleen's, which comes with the texts."""

    def everything() -> Iterator[Recording]:
        for path in folder.glob("kathleen/arctic_*.txt"):
            text, name = path.read_text("utf-8").strip(), path.stem.rsplit("_", 1)[0]
            yield Recording("studio", path.with_suffix(".wav"), "kathleen", "us", text)
            for voice in voices:
                yield Recording("studio", voice / f"wav/{name}.wav", voice.name, "us", text)

    voices = list(folder.glob("arctic/cmu_us_*_arctic"))
    return capped(everything(), 250)


def vctk(folder: Path) -> Iterator[Recording]:
    for text in sorted(folder.glob("VCTK-Corpus/txt/p239/*.txt")):
        if (path := folder / f"VCTK-Corpus/wav48/p239/{text.stem}.wav").exists():
            yield Recording("british-sentences", path, "p239", "gb", text.read_text("utf-8").strip())


def asterisk(folder: Path) -> Iterator[Recording]:
    """Never the American prompts, which the accuracy checks use. The Spanish ones are by the same speaker."""
    voices = {"en_GB": ("british-sentences", "gb", "gsm"), "en_AU": ("studio", AUSTRALIAN, "sln16")}
    for name, (corpus, accent, ending) in (
        voices | {code: ("foreign", code, "g722") for code in ("fr", "it", "ru")}
    ).items():
        for table in folder.glob(f"asterisk/{name}/core-sounds-*.txt"):
            for file, text in re.findall(
                r"^([\w/-]+): ([^\[(<\d*#\n]{2,150})$", table.read_text("utf-8", "replace"), re.M
            ):
                if (path := table.parent / f"{file}.{ending}").exists() and not file.startswith("letters"):
                    yield Recording(corpus, path, f"asterisk-{name}", accent, text)


def artikulate(folder: Path) -> Iterator[Recording]:
    for name, language in ARTIKULATE_LANGUAGES.items():
        for course in folder.glob(f"artikulate/{name}/{name}.xml"):
            for phrase in ElementTree.parse(course).iter("phrase"):
                path, text = course.parent / (phrase.findtext("soundFile") or ""), phrase.findtext("text")
                if path.is_file() and text:
                    yield Recording("foreign", path, f"artikulate-{name}", language, text)


def listed(folder: Path) -> Iterator[Recording]:
    """Folders with an index.tsv of audio, speaker, accent, and phones or text: the synthetic words, and more speech."""
    for index in sorted([*folder.glob("synthetic/*/index.tsv"), *folder.glob("extra/*/index.tsv")]):
        kind = "synthetic" if index.parent.parent.name == "synthetic" else "studio"
        for row in rows(index) if not index.parent.name.endswith("-test") else []:
            corpus = kind if row["accent"] in ENGLISH else "foreign"
            text, phones = row.get("text", ""), row.get("phones", "")
            yield Recording(corpus, index.parent / row["audio"], row["speaker"], row["accent"], text, phones)


READERS = (
    *(librispeech, speech_commands, wake_words, an4, speechocean, shtooka, lingua_libre),
    *(common_voice, arctic, vctk, asterisk, artikulate, listed),
)
