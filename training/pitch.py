"""Holds the pitch tracker against a laryngograph: Bagshaw's FDA evaluation set, or any folder of NAME.wav files with
NAME.f0ref, which has the true pitch every 15 ms, or 0."""

import argparse
from pathlib import Path

import numpy as np

from shared import bridge
from shared.audio import read_audio
from shared.bridge import HOP, RATE

REFERENCE_STEP, GROSS = 0.015, 0.2


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    references, pairs = sorted(parser.parse_args().folder.glob("*.f0ref")), []
    if not references:
        raise SystemExit("the folder has no .f0ref files")
    for path in references:
        true, found = np.loadtxt(path), bridge.pitch(read_audio(path.with_suffix(".wav")))
        frames = (np.arange(len(true)) * REFERENCE_STEP * RATE / HOP).astype(int)
        pairs.append(np.stack([true, found[frames.clip(max=len(found) - 1)]]))
    true, found = np.hstack(pairs)
    both = (true > 0) & (found > 0)
    errors = np.abs(found[both] / true[both] - 1)
    print(f"{len(references)} recordings, {both.sum()} frames voiced in both")
    print(f"gross errors, of over {GROSS:.0%}: {np.mean(errors > GROSS):.2%}")
    print(f"mean of the other errors: {errors[errors <= GROSS].mean():.2%}")
    print(f"voice missed: {np.mean(found[true > 0] == 0):.1%}; voice invented: {np.mean(found[true == 0] > 0):.1%}")


if __name__ == "__main__":
    main()
