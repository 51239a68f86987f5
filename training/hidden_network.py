"""The network for hidden trees in PyTorch. core/learned/hidden.py runs it in numpy."""

from __future__ import annotations

import numpy as np
import torch
from torch import nn

MEMBERS, WIDTH = 4, 16  # Small networks that are fitted apart, and whose log odds are averaged.
STEPS, BATCH = 400, 512
LEARNING_RATE, WEIGHT_DECAY, DROPOUT = 0.01, 0.3, 0.1


class HiddenNetwork(nn.Module):
    """One hidden layer, of which each member has its own units."""

    def __init__(self, features: np.ndarray) -> None:
        """`features` (n, features) give the mean and the spread that standardise its input."""
        super().__init__()
        self.mean = torch.tensor(features.mean(axis=0).round(3), dtype=torch.float32)
        self.spread = torch.tensor(features.std(axis=0).round(3) + 0.01, dtype=torch.float32)
        self.dropout = nn.Dropout(DROPOUT)
        self.inner = nn.Linear(features.shape[1], MEMBERS * WIDTH)
        self.output = nn.Parameter(torch.randn(MEMBERS, WIDTH) / WIDTH)
        self.bias = nn.Parameter(torch.full((MEMBERS,), -2.5))

    def forward(self, features: torch.Tensor) -> torch.Tensor:
        """(n, members): each member's log odds."""
        inner = self.inner(self.dropout((features - self.mean) / self.spread)).relu()
        return (inner.view(-1, MEMBERS, WIDTH) * self.output).sum(dim=2) + self.bias

    def strength(self, features: np.ndarray) -> np.ndarray:
        """What `apex_strength` must give with its `weights`."""
        with torch.no_grad():
            return self.eval()(torch.tensor(features).float()).mean(dim=1).sigmoid().numpy()

    def weights(self) -> dict[str, np.ndarray]:
        """The members as one network."""
        tensors = {
            "features.mean": self.mean,
            "features.spread": self.spread,
            "inner.weight": self.inner.weight,
            "inner.bias": self.inner.bias,
            "output.weight": self.output.reshape(1, -1) / MEMBERS,
            "output.bias": self.bias.mean(dim=0, keepdim=True),
        }
        return {name: tensor.detach().numpy() for name, tensor in tensors.items()}


def fit_network(features: np.ndarray, target: np.ndarray, steps: int = STEPS) -> HiddenNetwork:
    """Fit by cross-entropy. The same examples give the same network."""
    torch.manual_seed(0)
    network = HiddenNetwork(features)
    inputs, targets = torch.tensor(features).float(), torch.tensor(target).float()
    optimiser = torch.optim.AdamW(network.parameters(), LEARNING_RATE, weight_decay=WEIGHT_DECAY)
    schedule = torch.optim.lr_scheduler.LinearLR(optimiser, 1.0, 0.0, steps)
    for batch in torch.randint(len(inputs), (steps, BATCH)):
        optimiser.zero_grad()
        wanted = targets[batch, None].expand(-1, MEMBERS)
        nn.functional.binary_cross_entropy_with_logits(network(inputs[batch]), wanted).backward()
        optimiser.step()
        schedule.step()
    return network
