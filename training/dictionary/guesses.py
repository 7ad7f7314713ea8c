"""Trains the model that guesses sounds from a spelling. `crates/phonetics/src/guess/network.rs` reads and runs it.

Each letter gets a label: the sounds that it begins, or none. Two LSTMs read the letters, one from each end. A third
chooses the labels from the last letter to the first, because English stress is counted from the end of a word.
"""

import random
import struct
import subprocess
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import torch
from torch import Tensor, nn

from .sources import ROOT

MAGIC = b"allomark-guesses 1\n"
ACCENTS, LETTERS = ("us", "gb"), 26
EMBEDDING, READER, WRITER = 32, 128, 160
# Rarer labels come from abbreviations and from mistakes in the dictionary.
FEWEST_USES = 25
EPOCHS, BATCH, LEARNING_RATE = 5, 192, 8e-3

Example = tuple[list[int], list[int]]
"""A word's letters, numbered apart for each accent, and their labels; both from the last letter on."""


class Network(nn.Module):
    def __init__(self, labels: int) -> None:
        super().__init__()
        self.letter = nn.Embedding(LETTERS, EMBEDDING)
        self.accent = nn.Embedding(len(ACCENTS), EMBEDDING)
        # The last row stands for the label before the first.
        self.label = nn.Embedding(labels + 1, EMBEDDING)
        self.reader = nn.LSTM(EMBEDDING, READER, bidirectional=True)
        self.writer = nn.LSTM(2 * READER + EMBEDDING, WRITER)
        self.choice = nn.Linear(WRITER, labels)
        nn.init.normal_(self.accent.weight, std=0.2)

    def letters(self) -> Tensor:
        return (self.accent.weight[:, None] + self.letter.weight).flatten(0, 1).tanh()

    def forward(self, letters: Tensor, labels: Tensor) -> Tensor:
        before = torch.cat([torch.full_like(labels[:1], self.choice.out_features), labels[:-1]])
        read, _ = self.reader(nn.functional.embedding(letters, self.letters()).bfloat16())
        written, _ = self.writer(torch.cat([read, self.label(before).tanh().to(read.dtype)], -1))
        return self.choice(written)


def examples() -> tuple[list[Example], list[str]]:
    command = ["cargo", "run", "--quiet", "--package", "allomark-phonetics", "--example", "spelt_words"]
    printed = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout
    rows = [(accent, word, cell.split(",")) for accent, word, cell in (row.split("\t") for row in printed.splitlines())]
    uses = Counter(label for *_, labels in rows for label in labels)
    number = {label: index for index, label in enumerate(sorted(one for one in uses if uses[one] >= FEWEST_USES))}
    found = []
    for accent, word, labels in rows:
        if all(label in number for label in labels):
            first = ACCENTS.index(accent) * LETTERS - ord("a")
            found.append(([first + ord(letter) for letter in word[::-1]], [number[label] for label in labels[::-1]]))
    return found, list(number)


def batches(words: list[Example]) -> list[list[Example]]:
    """Words of one length go together, so nothing is padded."""
    by_length = defaultdict(list)
    for example in random.sample(words, len(words)):
        by_length[len(example[0])].append(example)
    cut = [same[start : start + BATCH] for same in by_length.values() for start in range(0, len(same), BATCH)]
    return random.sample(cut, len(cut))


def train(words: list[Example], labels: int) -> Network:
    network = Network(labels)
    optimiser = torch.optim.AdamW(network.parameters(), LEARNING_RATE, weight_decay=0.05, fused=True)
    steps = EPOCHS * len(batches(words))
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, LEARNING_RATE, steps, pct_start=0.05, anneal_strategy="linear", cycle_momentum=False
    )
    for epoch in range(EPOCHS):
        total = 0.0
        for batch in batches(words):
            letters, right = torch.tensor(batch).permute(1, 2, 0)
            with torch.autocast("cpu", torch.bfloat16):
                odds = network(letters, right)
            loss = nn.functional.cross_entropy(odds.float().flatten(0, 1), right.flatten(), reduction="sum")
            optimiser.zero_grad()
            (loss / BATCH).backward()
            nn.utils.clip_grad_norm_(network.parameters(), 3.0)
            optimiser.step()
            schedule.step()
            total += loss.item()
        print(f"epoch {epoch + 1}: {total / len(words):.3f} nats a word", flush=True)
    return network


def matrix(weights: Tensor, bias: Tensor | None = None) -> bytes:
    """The counts of rows and columns, then each row: its scale, its bias and its weights in a byte each."""
    scales = weights.abs().amax(1) / 127
    rows = (weights / scales[:, None]).round().to(torch.int8).numpy()
    biases = torch.zeros(len(rows)) if bias is None else bias
    each = (struct.pack("<ff", *pair) + row.tobytes() for *pair, row in zip(scales.tolist(), biases.tolist(), rows))
    return struct.pack("<HH", *rows.shape) + b"".join(each)


def matrices(network: Network) -> Iterator[bytes]:
    yield matrix(network.letters())
    yield matrix(network.label.weight.tanh())
    for lstm, name in [(network.reader, "l0"), (network.reader, "l0_reverse"), (network.writer, "l0")]:
        yield matrix(getattr(lstm, f"weight_ih_{name}"), getattr(lstm, f"bias_ih_{name}"))
        yield matrix(getattr(lstm, f"weight_hh_{name}"), getattr(lstm, f"bias_hh_{name}"))
    yield matrix(network.choice.weight, network.choice.bias)


def write(file: Path) -> None:
    random.seed(0)
    torch.manual_seed(0)
    words, labels = examples()
    print(f"{len(words)} pronunciations, {len(labels)} labels", flush=True)
    network = train(words, len(labels))
    with torch.no_grad():
        file.write_bytes(MAGIC + ",".join(labels).encode() + b"\n" + b"".join(matrices(network)))
