"""Trains the model for photographs: on all plots, which gives the shipped model, and in folds.

There is a fold without each set's sites, and one without each third of every site's plots.
"""

from __future__ import annotations

import argparse
from collections.abc import Sequence

import numpy as np
import torch
from model_files import write_model
from photo_examples import CROP, PhotoExample, vary
from photo_module import BACKBONE, PhotoNetwork
from photographs import Rng
from plots import box_plots, photo_fold
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits as cross_entropy

from crowncut.core.imagery.foliage import COARSEST_CELL
from crowncut.core.learned.photo_inputs import LOG_WIDTH, LOGIT
from crowncut.core.learned.photo_network import ARCHITECTURE, PIXELS_PER_CELL

BANDS = ("red", "green", "blue", "foliage")
ABOUT = "The weights of core/learned/photo_network.py, as training/fit_photo.py fitted them"
CREDIT = (
    "Fitted on the crowns that were labelled for Weinstein et al. 2021 and Graves and Marconi 2020 "
    f"(NEON, CC BY 4.0). Its first layers started as those of {BACKBONE} (Wightman et al. 2021, "
    "Apache-2.0)"
)
COPIES = 72  # Of each plot.
STEPS, BATCH = 1800, 8
RATE, DECAY = 5e-3, 0.05
BOX_WEIGHT, TRUST_WEIGHT = 1.5, 0.1  # Beside the cross-entropy of the centres.
SIDES = slice(2, 6)  # Of the targets.


def crop(example: PhotoExample, rng: Rng) -> PhotoExample:
    """A random square of it, mirrored and turned at random."""
    row, column = rng.integers(0, np.array(example.lidar.shape[1:]) - CROP + 1)
    parts = [
        part[:, n * row : n * (row + CROP), n * column : n * (column + CROP)]
        for part, n in zip(example, (PIXELS_PER_CELL, 1, 1))
    ]
    order = np.arange(len(example.targets))
    for turn, sides in (
        (lambda part: part[:, :, ::-1], [2, 1, 0, 3]),
        (lambda part: part[:, ::-1], [0, 3, 2, 1]),
        (lambda part: part.swapaxes(1, 2), [1, 0, 3, 2]),
    ):
        if rng.random() < 0.5:
            parts, order[SIDES] = [turn(part) for part in parts], order[SIDES][sides]
    return PhotoExample(parts[0], parts[1], parts[2][order])


def loss_of(output: Tensor, lidar: Tensor, targets: Tensor) -> Tensor:
    """Cross-entropy of the centres and of the trust, and how far the boxes fail to overlap."""
    strength, weight, *_, box_weight, sound, judged = targets.unbind(1)
    centres = cross_entropy(output[:, 0] + lidar[:, LOGIT], strength, weight)
    true, found = targets[:, SIDES], (output[:, 1:5] + lidar[:, None, LOG_WIDTH]).exp() / 2

    def area(sides: Tensor) -> Tensor:
        return (sides[:, 0] + sides[:, 2]) * (sides[:, 1] + sides[:, 3])

    shared = area(torch.minimum(true, found))
    boxes = -(box_weight * (shared / (area(true) + area(found) - shared)).log()).mean()
    return centres + BOX_WEIGHT * boxes + TRUST_WEIGHT * cross_entropy(output[:, 5], sound, judged)


def fit(
    examples: Sequence[PhotoExample], shares: np.ndarray, bands: Sequence[str], steps: int = STEPS
) -> PhotoNetwork:
    """The network after these steps on examples that are drawn in these shares."""
    rng = np.random.default_rng(0)
    torch.manual_seed(0)
    network = PhotoNetwork(bands, len(examples[0].lidar))
    network.start_pretrained()
    network.to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), RATE, weight_decay=DECAY, fused=True)
    schedule = torch.optim.lr_scheduler.LambdaLR(optimiser, lambda n: min(n / 50, 1 - n / steps))
    for drawn in rng.choice(len(examples), (steps, BATCH), p=shares / shares.sum()):
        pixels, lidar, targets = (
            torch.from_numpy(np.array(part)).float().to(memory_format=torch.channels_last)
            for part in zip(*(crop(examples[number], rng) for number in drawn))
        )
        with torch.autocast("cpu", torch.bfloat16):
            output = network(pixels, lidar)
        optimiser.zero_grad()
        loss_of(output.float(), lidar, targets).backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1)
        optimiser.step()
        schedule.step()
    return network.eval()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folds", nargs="*", help="Only these; 'shipped' is the one on all plots.")
    wanted = parser.parse_args().folds
    torch.set_num_threads(1)
    rng, plots = np.random.default_rng(0), box_plots()
    examples = {plot: list(vary(plot, BANDS, COPIES, rng)) for plot in plots}
    folds = {plot: {photo_fold(plot, whole_site) for whole_site in (False, True)} for plot in plots}
    for fold in wanted or ["shipped", *sorted(set().union(*folds.values()))]:
        kept = [plot for plot in plots if fold not in folds[plot]]
        shares = np.repeat([len(plot.reference[1]) ** 0.8 for plot in kept], COPIES)
        network = fit([example for plot in kept for example in examples[plot]], shares, BANDS)
        weights = {**network.arrays(), "coarsest_pixel": np.array(COARSEST_CELL)}
        left_out = "" if fold == "shipped" else fold
        write_model("photo", left_out, ABOUT, weights, architecture=ARCHITECTURE, credit=CREDIT)


if __name__ == "__main__":
    main()
