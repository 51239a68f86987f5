"""The network in numpy, against the one in PyTorch that is trained.

`PYTHONPATH=training python tests/core/learned/test_network.py` stores PyTorch's output anew.
"""

import importlib
from pathlib import Path

import numpy as np
import pytest
from scipy import ndimage

from crowncut.core.learned import network
from crowncut.core.learned.features import COUNT, canopy_features
from crowncut.core.learned.weights import SHIPPED_MODELS

TRAINING = Path(__file__).resolve().parents[3] / "training"
STORED = Path(__file__).with_name("torch_output.txt")
SHIPPED = SHIPPED_MODELS.weights("centres")


@pytest.fixture
def descent(monkeypatch):
    pytest.importorskip("torch", reason="PyTorch is only in the environment of `make train`")
    monkeypatch.syspath_prepend(TRAINING)
    return importlib.import_module("descent")


def ragged(seed):
    noise = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=(64, 80)), 3)
    return (12 + 80 * noise).clip(0).astype(np.float32)


def seeded():
    """Weights and features, from the generator whose numbers numpy promises never to change."""
    draw = np.random.RandomState(0)
    weights = {n: draw.normal(0, 0.17, SHIPPED[n].shape).astype("f4") for n in sorted(SHIPPED)}
    return weights, draw.normal(size=(1, 16, 24, COUNT)).astype("f4")


def in_torch(descent, weights, features):
    tensors = {name: descent.torch.tensor(values) for name, values in weights.items()}
    return descent.run_in_torch(tensors, descent.torch.tensor(features)).numpy()


@pytest.mark.parametrize("band", [100, network.BAND_CELLS])
def test_numpy_gives_what_pytorch_gave_for_seeded_weights(monkeypatch, band):
    monkeypatch.setattr(network, "BAND_CELLS", band)
    stored = np.loadtxt(STORED).reshape(1, 16, 24, 2)
    assert stored.std(axis=(1, 2)).min() > 0.1
    assert network.run_network(*seeded()) == pytest.approx(stored, abs=2e-4)


def test_numpy_and_pytorch_agree_on_the_shipped_weights(descent):
    features = np.stack([canopy_features(ragged(seed)) for seed in range(2)])
    expected = in_torch(descent, SHIPPED, features)
    assert network.run_network(SHIPPED, features) == pytest.approx(expected, abs=1e-3)


def test_training_lowers_the_loss_and_gives_weights_like_the_shipped(descent):
    examples, stands = map(importlib.import_module, ("examples", "stands"))
    rng = np.random.default_rng(0)
    example = examples.make_example(stands.simulate(1), rng)
    start = descent.random_weights(rng)
    fitted = descent.descend(start, lambda: example, 40, 0.02, steadiness=3, rng=rng)

    def loss(weights):
        tensors = {name: descent.torch.tensor(values) for name, values in weights.items()}
        return descent.measure_loss(tensors, [example] * 4, 3, np.random.default_rng(0))

    assert loss(fitted) < 0.9 * loss(start)
    assert {n: w.shape for n, w in fitted.items()} == {n: w.shape for n, w in SHIPPED.items()}


@pytest.mark.parametrize("turn", [np.rot90, np.flipud])
@pytest.mark.parametrize("seed", range(3))
def test_turning_the_canopy_turns_the_map(seed, turn):
    def output(values):
        return network.run_network(SHIPPED, canopy_features(values)[None])[0]

    assert output(turn(ragged(seed))) == pytest.approx(turn(output(ragged(seed))), abs=2e-3)


if __name__ == "__main__":
    output = in_torch(importlib.import_module("descent"), *seeded())
    np.savetxt(STORED, output.reshape(-1, 8), "%.4f")
