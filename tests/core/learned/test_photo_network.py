"""The network for photographs in numpy, against the one in PyTorch that is trained.

`PYTHONPATH=training python tests/core/learned/test_photo_network.py` stores PyTorch's output anew.
"""

import importlib
from pathlib import Path

import numpy as np
import pytest
from scipy import signal

from crowncut.core.learned import photo_network
from crowncut.core.learned.weights import CHANNEL, SHIPPED_MODELS

TRAINING = Path(__file__).resolve().parents[3] / "training"
STORED = Path(__file__).with_name("photo_by_pytorch.txt")
SHIPPED = SHIPPED_MODELS.weights("photo")
BANDS = sorted(name.removeprefix(CHANNEL) for name in SHIPPED if name.startswith(CHANNEL))


@pytest.fixture
def module(monkeypatch):
    pytest.importorskip("torch", reason="PyTorch is only in the environment of `make train`")
    monkeypatch.syspath_prepend(TRAINING)
    return importlib.import_module("photo_module")


def seeded():
    """Weights and inputs, from the generator whose numbers numpy promises never to change."""
    draw, weights = np.random.RandomState(0), {}
    for name in sorted(SHIPPED):
        shape = SHIPPED[name].shape
        weights[name] = draw.normal(0, np.prod(shape[:-1] or 100) ** -0.5, shape).astype("f4")
    bands = {name: draw.normal(size=(16, 32)).astype("f4") for name in BANDS}
    return weights, bands, draw.normal(size=(8, 16, SHIPPED["lidar1.kernel"].shape[2])).astype("f4")


def in_torch(module, network, bands, lidar):
    inputs = np.array([bands[name] for name in BANDS]), np.moveaxis(lidar, 2, 0)
    output = network.eval()(*(module.torch.tensor(planes[None]) for planes in inputs))
    return np.moveaxis(output[0].detach().numpy(), 0, 2)


def network_with(module, weights):
    network, tensor = (
        module.PhotoNetwork(BANDS, weights["lidar1.kernel"].shape[2]),
        module.torch.tensor,
    )
    stem = np.stack([weights[CHANNEL + name] for name in BANDS], axis=2)
    for name, layer in network.items():
        kernel = stem if name == "stem" else weights[f"{name}.kernel"]
        getattr(layer, "mix", layer).weight.data = tensor(kernel).permute(3, 2, 0, 1)
        getattr(layer, "norm", layer).bias.data = tensor(weights[f"{name}.bias"])
        if hasattr(layer, "norm"):
            layer.norm.running_var -= layer.norm.eps
    return network


@pytest.mark.parametrize("band", [100, photo_network.BAND_VALUES])
def test_numpy_gives_what_pytorch_gave_for_seeded_weights(monkeypatch, band):
    monkeypatch.setattr(photo_network, "BAND_VALUES", band)
    stored = np.loadtxt(STORED).reshape(8, 16, 6)
    assert stored.std(axis=(0, 1)).min() > 0.1
    assert photo_network.run_network(*seeded()) == pytest.approx(stored, abs=3e-4)


def test_numpy_and_pytorch_agree_on_the_shipped_weights(module):
    _, bands, lidar = seeded()
    expected = in_torch(module, network_with(module, SHIPPED), bands, lidar)
    assert photo_network.run_network(SHIPPED, bands, lidar) == pytest.approx(expected, abs=2e-3)


def test_the_written_weights_hold_the_batch_normalisation(module):
    _, bands, lidar = seeded()
    module.torch.manual_seed(0)
    network = module.PhotoNetwork(BANDS, lidar.shape[2])
    for layer in network.modules():
        if isinstance(layer, module.nn.BatchNorm2d):
            for values in (
                layer.weight.data,
                layer.bias.data,
                layer.running_mean,
                layer.running_var,
            ):
                values.uniform_(0.5, 1.5)
    expected = in_torch(module, network, bands, lidar)
    found = photo_network.run_network(network.arrays(), bands, lidar)
    assert found == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(("side", "stride"), [(1, 1), (3, 1), (8, 2)])
def test_a_layer_is_the_correlation_that_scipy_gives(side, stride):
    rng = np.random.default_rng(side)
    cells, kernel = rng.random((12, 10, 3), "f4"), rng.random((side, side, 3, 1), "f4") - 0.5
    margin = (side - stride) // 2
    padded = np.pad(cells, [(margin,), (margin,), (0,)])
    expected = signal.correlate(padded, kernel[..., 0], "valid")[::stride, ::stride] + 0.25
    found = photo_network.convolve(cells, kernel, np.float32([0.25]), stride=stride)
    assert found == pytest.approx(expected.clip(0), abs=1e-4)


if __name__ == "__main__":
    import photo_module

    weights, *inputs = seeded()
    output = in_torch(photo_module, network_with(photo_module, weights), *inputs)
    np.savetxt(STORED, output.reshape(-1, 12), "%.4f")
