"""Trains the network, starting from a model's weights. A stopped run resumes from its checkpoint."""

import copy
import time
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from shared.bridge import PARTS, RATE

from . import labels
from .conditions import Conditions
from .examples import Examples, Row
from .muon import Muon
from .network import EMBEDDING, STATES, Network
from .units import SILENCE, UNITS
from .utterances import Utterance, save_labels
from .warm_start import network_of

WARM_UP = 100
MUON_RATE, ADAM_RATE, LAST_RATE = 0.011, 0.0015, 0.01
AVERAGE_DECAY = 0.99
SOUND_WEIGHT, PULL_WEIGHT = 0.7, 0.3
CUE_WEIGHTS = torch.tensor([1.0, 0.25, 0.2, 0.2])
# After this share of the steps the network knows any new units, and labels the corpora again.
RELABEL_AT = 0.2


def sound_loss(chances: Tensor, row: Row) -> Tensor:
    """How badly whole sounds are told from their rivals, by the mean of their frames: what a verdict rests on. Frames
    alone spend the network on where parts begin, and count a stop for a tenth of a pause."""
    count = int(row.sounds.max()) + 1

    def summed(values: Tensor) -> Tensor:
        return values.new_zeros(count, *values.shape[1:]).index_add(0, row.sounds, values)

    frames = torch.bincount(row.sounds, minlength=count).clamp(min=1)
    logits = summed((chances.view(-1, PARTS, UNITS).sum(1) + 1e-12).log()) / frames[:, None]
    allowed = summed(row.states.view(-1, PARTS, UNITS).any(1).float()) > 0
    weights = summed(row.weights) / frames.sqrt() * ~(allowed[:, SILENCE] & (allowed.sum(1) == 1))
    return -((logits.softmax(-1) * allowed).sum(-1) + 1e-9).log() @ weights / weights.sum()


class Trainer:
    def __init__(self, network: Network) -> None:
        self.network, self.average = network, copy.deepcopy(network)
        self.centres, self.step = torch.zeros(STATES, EMBEDDING), 0
        # Muon needs far fewer steps than Adam here, but suits the hidden layers only.
        hidden = [layer.weight for layer in network.layers()]
        others = [p for p in network.parameters() if all(p is not weight for weight in hidden)]
        self.optimisers = [
            (Muon(hidden), MUON_RATE),
            (torch.optim.AdamW(others, betas=(0.9, 0.98), weight_decay=0.02), ADAM_RATE),
        ]

    @torch.no_grad()
    def take_prior(self, examples: Examples) -> None:
        """A model's file gives likelihoods, and training wants posteriors."""
        rows = (examples.row() for _ in range(12))
        counts = torch.stack([row.weights @ (row.states / row.states.sum(1, keepdim=True)) for row in rows]).sum(0)
        self.average.prior.copy_(counts / counts.sum())
        self.network.classify.bias += labels.PRIOR_WEIGHT * (self.average.prior + 1e-4).log()

    def add_gradient(self, row: Row) -> list[float]:
        logits, embedding, cues = self.network(row.features, row.present, is_rough=True)
        chances = logits.softmax(-1)
        allowed, shares = chances * row.states, row.weights / row.weights.sum()
        loss, of_sounds = -(allowed.sum(-1) + 1e-9).log() @ shares, sound_loss(chances, row)
        # Pulls the frames of one sound together across speakers, which is what the warp compares.
        embedding, states = functional.normalize(embedding, dim=-1), allowed.detach().argmax(-1)
        pull = (1 - (embedding * functional.normalize(self.centres, dim=-1)[states]).sum(-1)) @ shares
        missed = functional.binary_cross_entropy_with_logits(cues, row.cues.clamp(min=0), reduction="none")
        missed = (missed * (row.cues >= 0)).mean(0)
        (loss + SOUND_WEIGHT * of_sounds + PULL_WEIGHT * pull + missed @ CUE_WEIGHTS).backward()
        with torch.no_grad():
            self.centres.mul_(0.95).index_add_(0, states, embedding * row.weights[:, None])
            self.average.prior.lerp_(torch.bincount(states, shares, STATES), 0.002)
        return [float(loss.detach()), float(of_sounds.detach()), *missed.tolist()]

    def learn(self, examples: Examples, rate: float) -> list[float]:
        """One step. Returns the loss of the states, of whole sounds, and of each cue."""
        self.step += 1
        self.network.zero_grad()
        losses = self.add_gradient(examples.row())
        for optimiser, peak in self.optimisers:
            optimiser.param_groups[0]["lr"] = peak * rate * min(1, self.step / WARM_UP)
            optimiser.step()
        with torch.no_grad():
            for mean, value in zip(self.average.parameters(), self.network.parameters(), strict=True):
                mean.lerp_(value, max(1 - AVERAGE_DECAY, min(1, 8 / self.step)))
        return losses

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


def report(utterances: list[Utterance]) -> None:
    for corpus in sorted({one.corpus for one in utterances}):
        mine = [one for one in utterances if one.corpus == corpus]
        kept = [one for one in mine if one.labels.sounds]
        hours, speakers = sum(len(one.samples) for one in kept) / RATE / 3600, {one.recording.speaker for one in kept}
        british = {one.recording.speaker for one in kept if one.labels.accent == "gb"}
        counts = f"{len(kept)} of {len(mine)} aligned, {hours:.1f} h, {len(speakers)} speakers, {len(british)} British"
        print(f"{corpus}: {counts}", flush=True)


def for_learning(utterances: list[Utterance]) -> list[Utterance]:
    return [one for one in utterances if one.labels.sounds and not one.held_out]


def train(utterances: list[Utterance], folder: Path, work: Path, start: Path, steps: int) -> None:
    torch.manual_seed(1)
    # Weights and gradients near zero would slow the processor a hundredfold.
    torch.set_flush_denormal(True)
    (network, unlearnt), checkpoint = network_of(start), work / "checkpoint.pt"
    trainer = Trainer(network)
    if checkpoint.exists():
        trainer.restore(checkpoint)
    starts = [0, int(RELABEL_AT * steps)] if unlearnt else [0]
    for first, end in zip(starts, [*starts[1:], steps], strict=True):
        if trainer.step >= end:
            continue
        if trainer.step == first:
            labels.relabel(utterances, trainer.average, [] if first else unlearnt)
            save_labels(utterances, work)
        report(utterances)
        learnt, losses = for_learning(utterances), []
        examples = Examples(learnt, Conditions(folder, learnt, trainer.step))
        if not trainer.step:
            trainer.take_prior(examples)
        while trainer.step < end:
            losses.append(trainer.learn(examples, max(LAST_RATE, min(1, 1.4 * (1 - trainer.step / steps)))))
            if trainer.step % 50 == 0 or trainer.step == end:
                trainer.save(checkpoint)
                clock = f"{time.strftime('%H:%M:%S')}, {time.process_time():.0f} s of CPU"
                print(f"step {trainer.step}: losses {np.mean(losses[-50:], axis=0).round(3)} ({clock})", flush=True)
