"""Trains the phone model, refits all that depends on it, and marks the bundle again. A stopped run resumes.
docs/model.md says what goes in the folder of corpora."""

import argparse
import pickle
import subprocess
import sys
from functools import cached_property
from pathlib import Path

from shared import bridge

from . import export, fit, model_file, patterns, train, utterances
from .conditions import Conditions
from .examples import Examples
from .trials import Examiner

STAGES = ("train", "export", "trials", "fit", "boundaries", "details", "bundle")


class Run:
    def __init__(self, call: argparse.Namespace) -> None:
        self.call, self.corpora, self.work = call, Path(call.corpora).resolve(), Path(call.work).resolve()
        self.unscored, self.evidence = self.work / "unscored.bin", self.work / "trials.pickle"

    @cached_property
    def speech(self) -> list[utterances.Utterance]:
        return utterances.load(self.corpora, self.work)

    @cached_property
    def conditions(self) -> Conditions:
        return Conditions(self.corpora, train.for_learning(self.speech), seed=1)

    def train(self) -> None:
        train.train(self.speech, self.corpora, self.work, self.call.weights, self.call.steps)

    def export(self) -> None:
        network, learnt = train.trained(self.work), train.for_learning(self.speech)
        sections = {"UNIT": export.units_section(), "SCOR": fit.blank_section()}
        sections["NETW"] = export.network_section(network, Examples(learnt, self.conditions))
        sections["PATT"] = patterns.patterns_section(learnt, network)
        self.unscored.write_bytes(model_file.joined(sections))
        (self.work / "probe.bin").write_bytes(export.probe_output(network))

    def trials(self) -> None:
        bridge.use_model(self.unscored.read_bytes())
        labelled = [one for one in self.speech if one.labels.sounds]
        self.evidence.write_bytes(pickle.dumps(Examiner(labelled, self.conditions).make()))

    def fit(self) -> None:
        scoring = fit.scoring_section(pickle.loads(self.evidence.read_bytes()), self.call.without)
        model_file.SHIPPED.write_bytes(model_file.joined(model_file.read(self.unscored) | {"SCOR": scoring}))
        export.PROBE_OUTPUT.write_bytes((self.work / "probe.bin").read_bytes())

    def boundaries(self) -> None:
        script("-m", "boundaries", "fit", self.corpora, self.work, *self.sets())
        if self.sets():
            script("-m", "boundaries", "measure", *self.sets())

    def details(self) -> None:
        script("-m", "details", self.corpora, self.work, *self.sets())

    def bundle(self) -> None:
        command = bridge.ROOT / "target/release/allomark"
        for step in (("-m", "voices", "mark"), ("spectral_averages.py", command)):
            subprocess.run(["cargo", "build", "--release", "--bin", "allomark"], cwd=bridge.ROOT, check=True)
            script(*step)

    def sets(self) -> list[Path]:
        return [self.call.sets.resolve()] if self.call.sets else []


def script(*arguments: str | Path) -> None:
    """In a process of its own, which builds the core with what the stages before it wrote."""
    subprocess.run([sys.executable, *arguments], cwd=bridge.ROOT / "training", check=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m phone_model", description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("work", type=Path, help="a folder for caches and checkpoints")
    parser.add_argument("--sets", type=Path, help="the accuracy sets, which the boundaries' offsets are fitted on")
    parser.add_argument("--weights", type=Path, default=model_file.SHIPPED, help="the model to start from")
    parser.add_argument("--steps", type=int, default=33_500, help="steps of training, of 80 s of speech each")
    parser.add_argument("--only", nargs="+", choices=STAGES, help="run these stages, even if they are done")
    parser.add_argument("--without", choices=fit.SOURCES, help="fit without one source of evidence, to measure it")
    call = parser.parse_args()
    run = Run(call)
    for stage in call.only or STAGES:
        done = run.work / f"{stage}.done"
        if call.only or not done.exists():
            print(f"== {stage}", flush=True)
            getattr(run, stage)()
            for later in STAGES[STAGES.index(stage) :]:
                (run.work / f"{later}.done").unlink(missing_ok=True)
            done.touch()


if __name__ == "__main__":
    main()
