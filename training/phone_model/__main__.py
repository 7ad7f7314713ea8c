"""Makes the files of crates/model from a folder of corpora. docs/model.md says what goes in it."""

import argparse
import pickle
from pathlib import Path

import numpy as np

from . import export, fit, patterns, train
from .conditions import Conditions
from .examples import Examples
from .trials import Trials

STAGES = ("train", "export", "trials", "fit")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m phone_model", description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("work", type=Path, help="a folder for caches and checkpoints")
    parser.add_argument("--start", choices=STAGES, default="train", help="skip the stages before this one")
    parser.add_argument("--without", choices=fit.SOURCES, help="fit without one source of evidence, to measure it")
    arguments = parser.parse_args()
    stages, store = STAGES[STAGES.index(arguments.start) :], arguments.work / "trials.pickle"
    if "train" in stages:
        train.train(arguments.corpora, arguments.work)
    if "trials" in stages:
        utterances = train.labelled(arguments.corpora, arguments.work)
        conditions = Conditions(arguments.corpora, np.random.default_rng(1))
        if "export" in stages:
            network = train.trained(arguments.work)
            export.export(network, Examples(utterances, conditions))
            patterns.write_patterns([u for u in utterances if not u.held_out], network)
        store.write_bytes(pickle.dumps(Trials(conditions).make(utterances)))
    trials, additions = pickle.loads(store.read_bytes())
    fit.fit(trials, additions, arguments.without)


if __name__ == "__main__":
    main()
