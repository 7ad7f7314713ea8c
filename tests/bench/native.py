"""Times the allomark command and pocketsphinx on one batch list, and prints one JSON object.

usage: native.py ALLOMARK WORDS.tsv SHORT.tsv LONG.tsv [LEARNERS.tsv]
"""

import csv
import json
import os
import statistics
import subprocess
import sys
import time
import wave
from dataclasses import asdict, dataclass
from pathlib import Path

ROUNDS = 3


@dataclass
class Cost:
    """Of one whole process, start-up included."""

    seconds: float
    peak_bytes: float


def align(batch: Path) -> None:
    """The peer's side: words, then phones, as pocketsphinx's own alignment example does."""
    from pocketsphinx import Decoder

    decoder = Decoder(samprate=16_000, lm=None, bestpath=False, loglevel="FATAL")

    def decode(samples: bytes) -> None:
        decoder.start_utt()
        decoder.process_raw(samples, full_utt=True)
        decoder.end_utt()

    with batch.open(newline="") as rows:
        for row in csv.DictReader(rows, delimiter="\t"):
            with wave.open(row["audio"]) as audio:
                samples = audio.readframes(audio.getnframes())
            decoder.set_align_text(row["text"])
            decode(samples)
            decoder.set_alignment()
            decode(samples)
            if not list(decoder.get_alignment().phones()):
                sys.exit(f"pocketsphinx did not align {row['audio']}")


def run(command: list[str], cores: set[int]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, preexec_fn=lambda: os.sched_setaffinity(0, cores))
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{' '.join(command)} failed")
    return Cost(time.perf_counter() - start, 1024 * usage.ru_maxrss)


def median(costs: list[Cost]) -> Cost:
    return Cost(statistics.median(c.seconds for c in costs), statistics.median(c.peak_bytes for c in costs))


def flac_seconds(file: Path) -> float:
    """From STREAMINFO: 20 bits of sample rate, 8 of channels and depth, 36 of length."""
    with file.open("rb") as flac:
        fields = int.from_bytes(flac.read(26)[18:])
    return (fields & (2**36 - 1)) / (fields >> 44)


def main(allomark: str, words: str, short: str, long: str, learners: str | None = None) -> None:
    every_core = os.sched_getaffinity(0)
    one_core = {min(every_core)}

    def assess(batch: str) -> list[str]:
        return [allomark, "assess", "--json", "--batch", batch]

    commands = {
        "ours": (assess(words), one_core),
        "peer": ([sys.executable, __file__, "--align", words], one_core),
        "short_passage": (assess(short), one_core),
        "long_passage": (assess(long), one_core),
    }
    if learners:
        commands |= {"learners": (assess(learners), one_core), "learners_every_core": (assess(learners), every_core)}
    rounds = [{name: run(*command) for name, command in commands.items()} for _ in range(ROUNDS)]
    result: dict[str, object] = {name: asdict(median([costs[name] for costs in rounds])) for name in commands}
    if learners:
        with open(learners, newline="") as rows:
            files = [Path(learners).parent / row["audio"] for row in csv.DictReader(rows, delimiter="\t")]
        result["learners_audio_seconds"] = sum(map(flac_seconds, files))
    print(json.dumps(result))


if __name__ == "__main__":
    if sys.argv[1] == "--align":
        align(Path(sys.argv[2]))
    else:
        main(*sys.argv[1:])
