"""Isolated words from Piper, whose voices share nothing with Kokoro's."""

import json
from pathlib import Path

import numpy as np
import onnxruntime
from huggingface_hub import hf_hub_download

from .kokoro import one_thread_session
from .signal import Samples

REPOSITORY = "rhasspy/piper-voices"
RATE = 22_050


class Piper:
    """One voice, named as in the repository: en_US-john-medium."""

    def __init__(self, voice: str) -> None:
        locale, name, quality = voice.split("-")
        path = f"en/{locale}/{name}/{quality}/{voice}.onnx"
        config = json.loads(Path(hf_hub_download(REPOSITORY, f"{path}.json")).read_text("utf-8"))
        self._tokens: dict[str, list[int]] = config["phoneme_id_map"]
        self._noise: dict[str, float] = config["inference"]
        onnxruntime.set_seed(0)
        self._session = one_thread_session(hf_hub_download(REPOSITORY, path))

    def say(self, word: str, speed: float) -> Samples:
        """A word given in eSpeak's symbols."""
        tokens = [token for symbol in "_".join(f"^{word}.$") for token in self._tokens[symbol]]
        scales = [self._noise["noise_scale"], 1 / speed, self._noise["noise_w"]]
        inputs = {
            "input": np.array([tokens]),
            "input_lengths": np.array([len(tokens)]),
            "scales": np.array(scales, np.float32),
        }
        return np.asarray(self._session.run(None, inputs)[0].ravel(), dtype=np.float32)
