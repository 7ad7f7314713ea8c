"""The Muon optimiser (Jordan et al. 2024). PyTorch's own works in bfloat16 only, which most processors emulate."""

import torch
from torch import Tensor, nn

from .network import HAS_BFLOAT16

MOMENTUM, WEIGHT_DECAY = 0.9, 0.02
# The quintic Newton-Schulz iteration that its authors tuned.
ITERATIONS, LINEAR, CUBIC, QUINTIC = 4, 3.4445, -4.775, 2.0315


def orthogonalised(matrix: Tensor) -> Tensor:
    """The matrix with its singular values brought near to one. It must be no taller than wide."""
    matrix = (matrix / matrix.norm().clamp(min=1e-7)).to(torch.bfloat16 if HAS_BFLOAT16 else torch.float32)
    for _ in range(ITERATIONS):
        gram = matrix @ matrix.T
        matrix = torch.addmm(matrix, torch.addmm(gram, gram, gram, beta=CUBIC, alpha=QUINTIC), matrix, beta=LINEAR)
    return matrix


class Muon(torch.optim.Optimizer):
    def __init__(self, matrices: list[nn.Parameter]) -> None:
        super().__init__(matrices, {"lr": 0.0})

    @torch.no_grad()
    def step(self, closure: None = None) -> None:
        rate = self.param_groups[0]["lr"]
        for matrix in self.param_groups[0]["params"]:
            velocity = self.state[matrix].setdefault("velocity", torch.zeros_like(matrix))
            velocity.lerp_(matrix.grad, 1 - MOMENTUM)
            update = orthogonalised(matrix.grad.lerp(velocity, MOMENTUM))
            matrix.mul_(1 - rate * WEIGHT_DECAY).sub_(update, alpha=rate)
