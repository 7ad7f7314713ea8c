"""Trains the network in rounds, labelling the speech anew before each. A stopped run resumes from its checkpoint."""

import copy
import pickle
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from . import corpora, labels
from .conditions import Conditions
from .corpora import Utterance
from .examples import Examples
from .muon import Muon
from .network import EMBEDDING, ROW_FRAMES, STATES, Layer, Network, pack

ROWS = 4
AVERAGE_DECAY = 0.99
PULL_WEIGHT = 0.3


@dataclass(frozen=True)
class Round:
    steps: int
    rate_from: float
    rate_to: float
    relabel: tuple[str, ...] | None = None
    """The corpora to label anew; all of them by default. Speech without labels always gets them."""


ROUNDS = (
    Round(450, 1.0, 0.6),
    Round(1000, 1.0, 0.8),
    Round(4550, 1.0, 0.8),
    Round(8000, 0.8, 0.01, ("synthetic",)),
)


def row(examples: Examples) -> tuple[Tensor, Tensor, Tensor, Tensor]:
    """Features, which of them are present, their states, and their weights in the loss."""
    clips = [examples.draw()]
    while sum(len(clip.states) + 6 for clip in clips) < ROW_FRAMES - 60:
        clips.append(examples.draw())
    features, present, places = pack([clip.features for clip in clips])
    states, weights = np.zeros(len(present), np.int64), np.zeros(len(present), np.float32)
    for clip, place in zip(clips, places, strict=True):
        length = place.stop - place.start
        states[place], weights[place] = clip.states[:length], clip.weights[:length]
    return features, present, torch.from_numpy(states), torch.from_numpy(weights)


class Trainer:
    def __init__(self) -> None:
        torch.manual_seed(1)
        self.network = Network()
        self.average = copy.deepcopy(self.network)
        self.centres = torch.zeros(STATES, EMBEDDING)
        self.step = 0
        # Muon needs far fewer steps than Adam here, but suits the hidden layers only.
        hidden = [layer.weight for layer in self.network.modules() if isinstance(layer, Layer)]
        others = [p for p in self.network.parameters() if all(p is not weight for weight in hidden)]
        self.optimisers = [
            (Muon(hidden), 0.015),
            (torch.optim.AdamW(others, betas=(0.9, 0.98), weight_decay=0.02), 0.002),
        ]

    def add_gradient(self, features: Tensor, present: Tensor, states: Tensor, weights: Tensor) -> float:
        logits, embedding = self.network.quickly(features, present)
        embedding, shares = functional.normalize(embedding, dim=-1), weights / weights.sum()
        loss = functional.cross_entropy(logits, states, reduction="none") @ shares
        # Pulls the frames of one sound together across speakers, which is what the warp compares.
        pull = (1 - (embedding * functional.normalize(self.centres, dim=-1)[states]).sum(-1)) @ shares
        (loss + PULL_WEIGHT * pull).backward()
        with torch.no_grad():
            self.centres.mul_(0.987).index_add_(0, states, embedding * weights[:, None])
            self.average.prior.lerp_(torch.bincount(states, shares, STATES), max(0.003, 1 / self.step) / ROWS)
        return float(loss.detach())

    def learn(self, examples: Examples, rate: float) -> float:
        self.step += 1
        self.network.zero_grad()
        loss = sum(self.add_gradient(*row(examples)) for _ in range(ROWS)) / ROWS
        for optimiser, peak in self.optimisers:
            optimiser.param_groups[0]["lr"] = peak * rate * min(1, self.step / 30)
            optimiser.step()
        with torch.no_grad():
            for mean, value in zip(self.average.parameters(), self.network.parameters(), strict=True):
                mean.lerp_(value, max(1 - AVERAGE_DECAY, min(1, 8 / self.step)))
        return loss

    def save(self, path: Path) -> None:
        state = {"network": self.network.state_dict(), "average": self.average.state_dict(), "step": self.step}
        state |= {"centres": self.centres, "optimisers": [optimiser.state_dict() for optimiser, _ in self.optimisers]}
        torch.save(state, path.with_suffix(".part"))
        path.with_suffix(".part").replace(path)

    def restore(self, path: Path) -> None:
        state = torch.load(path)
        self.network.load_state_dict(state["network"])
        self.average.load_state_dict(state["average"])
        self.step, self.centres = state["step"], state["centres"]
        for (optimiser, _), saved in zip(self.optimisers, state["optimisers"], strict=True):
            optimiser.load_state_dict(saved)


def trained(work: Path) -> Network:
    network = Network()
    network.load_state_dict(torch.load(work / "checkpoint.pt")["average"])
    return network


def labelled(folder: Path, work: Path) -> list[Utterance]:
    """The corpora with the labels that they were last given."""
    utterances, store = corpora.load(folder, work), work / "labels.pickle"
    known = pickle.loads(store.read_bytes()) if store.exists() else {}
    for utterance in utterances:
        if utterance.path in known:
            utterance.segments, utterance.said = known[utterance.path]
        elif utterance.given:
            labels.read_given(utterance)
    return utterances


def label(utterances: list[Utterance], stale: tuple[str, ...] | None, network: Network, work: Path) -> None:
    labels.relabel([u for u in utterances if stale is None or u.corpus in stale or not len(u.segments)], network)
    (work / "labels.part").write_bytes(pickle.dumps({u.path: (u.segments, u.said) for u in utterances}))
    (work / "labels.part").replace(work / "labels.pickle")
    for corpus in sorted({u.corpus for u in utterances}):
        mine = [u for u in utterances if u.corpus == corpus]
        kept = [u for u in mine if len(u.segments)]
        hours, speakers = sum(len(u.samples) for u in kept) / 16_000 / 3600, len({u.speaker for u in kept})
        print(f"{corpus}: {len(kept)} of {len(mine)} aligned, {hours:.1f} h, {speakers} speakers", flush=True)


def train(folder: Path, work: Path) -> None:
    trainer, checkpoint, end = Trainer(), work / "checkpoint.pt", 0
    if checkpoint.exists():
        trainer.restore(checkpoint)
    conditions = Conditions(folder, np.random.default_rng(trainer.step))
    for plan in ROUNDS:
        start, end = end, end + plan.steps
        if trainer.step >= end:
            continue
        utterances = labelled(folder, work)
        if trainer.step:
            label(utterances, plan.relabel if trainer.step == start else (), trainer.average, work)
        examples, losses = Examples([u for u in utterances if not u.held_out], conditions), []
        while trainer.step < end:
            rate = plan.rate_from + (plan.rate_to - plan.rate_from) * (trainer.step - start) / plan.steps
            losses.append(trainer.learn(examples, rate))
            if trainer.step % 50 == 0:
                trainer.save(checkpoint)
                clock = f"{time.strftime('%H:%M:%S')}, {time.process_time():.0f} s of CPU"
                print(f"step {trainer.step}: loss {np.mean(losses[-50:]):.3f} ({clock})", flush=True)
