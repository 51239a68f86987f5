"""core/learned/photo_network.py in PyTorch, with its pretrained start."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import avg_pool2d, interpolate, pad, relu

from crowncut.core.learned.photo_network import PIXELS_PER_CELL
from crowncut.core.learned.weights import CHANNEL

BACKBONE = "timm/resnet18.a1_in1k"
# Each pretrained layer, with its convolution and its normalisation in that model.
PRETRAINED = {
    "stem": ("conv1", "bn1"),
    "fine1": ("layer1.0.conv1", "layer1.0.bn1"),
    "fine2": ("layer1.0.conv2", "layer1.0.bn2"),
    "middle1": ("layer2.0.conv1", "layer2.0.bn1"),
    "middle2": ("layer2.0.conv2", "layer2.0.bn2"),
    "skip": ("layer2.0.downsample.0", "layer2.0.downsample.1"),
}
COLOURS = ("red", "green", "blue")
WIDTH = 32  # Channels of the decoder.


class Convolution(nn.Module):
    """A convolution and its batch normalisation, which the product's weights hold as one."""

    def __init__(self, inputs: int, outputs: int, side: int, stride: int = 1) -> None:
        super().__init__()
        self.mix = nn.Conv2d(inputs, outputs, side, stride, (side - stride) // 2, bias=False)
        self.norm = nn.BatchNorm2d(outputs)

    def forward(self, cells: Tensor) -> Tensor:
        return self.norm(self.mix(cells))

    def folded(self) -> tuple[np.ndarray, np.ndarray]:
        """The kernel, as (side, side, in, out), and the bias."""
        norm = self.norm
        gain = norm.weight / (norm.running_var + norm.eps).sqrt()
        kernel = self.mix.weight.permute(2, 3, 1, 0) * gain
        return kernel.detach().numpy(), (norm.bias - gain * norm.running_mean).detach().numpy()


class Output(nn.Conv2d):
    """The last layer, which is not normalised."""

    def folded(self) -> tuple[np.ndarray, np.ndarray]:
        """As that of `Convolution`."""
        return self.weight.permute(2, 3, 1, 0).detach().numpy(), self.bias.detach().numpy()


class PhotoNetwork(nn.ModuleDict):
    """Tensors are (images, channels, rows, columns). `bands` names the channels of the pixels."""

    def __init__(self, bands: Sequence[str], lidar_planes: int) -> None:
        shapes = {
            "stem": (len(bands), 64, 8, PIXELS_PER_CELL),
            **dict.fromkeys(("fine1", "fine2"), (64, 64, 3)),
            "middle1": (64, 128, 3),
            "middle2": (128, 128, 3),
            "skip": (64, 128, 1),
            "fine3": (64, WIDTH, 1),
            "middle3": (128, WIDTH, 1),
            "lidar1": (lidar_planes, WIDTH, 3),
            **dict.fromkeys(("lidar2", "middle4", "coarse1", "wide"), (WIDTH, WIDTH, 3)),
            **dict.fromkeys(("coarse2", "middle5", "fine4"), (WIDTH, WIDTH, 3)),
        }
        super().__init__({name: Convolution(*shape) for name, shape in shapes.items()})
        self["output"] = Output(WIDTH, 6, 3, padding=1)
        self.bands = tuple(bands)

    def forward(self, pixels: Tensor, lidar: Tensor) -> Tensor:
        seen = relu(self.stem(pixels))
        seen = relu(self.fine2(relu(self.fine1(seen))) + seen)
        joined = relu(self.lidar2(relu(self.lidar1(lidar))) + self.fine3(seen))
        seen = avg_pool2d(seen, 2)
        seen = relu(self.middle2(relu(self.middle1(seen))) + self.skip(seen))
        middle = relu(self.middle4(avg_pool2d(joined, 2)) + self.middle3(seen))
        coarse = relu(self.coarse1(avg_pool2d(middle, 2)))
        wide = relu(self.wide(avg_pool2d(coarse, 2)))
        coarse = relu(self.coarse2(coarse + interpolate(wide, scale_factor=2)))
        middle = relu(self.middle5(middle + interpolate(coarse, scale_factor=2)))
        return self.output(relu(self.fine4(joined + interpolate(middle, scale_factor=2))))

    @torch.no_grad()
    def start_pretrained(self) -> None:
        """Take the backbone's weights, and start with no change to the lidar's answer."""
        from huggingface_hub import hf_hub_download
        from safetensors.torch import load_file

        stored = load_file(hf_hub_download(BACKBONE, "model.safetensors"))
        for name, (convolution, norm) in PRETRAINED.items():
            kernel = stored[f"{convolution}.weight"]
            if name == "stem":  # An even side puts the middle of a cell between its pixels.
                known = dict(zip(COLOURS, pad(kernel, (0, 1, 0, 1)).unbind(1)))
                kernel = torch.stack([known.get(band, 0 * known["red"]) for band in self.bands], 1)
            self[name].mix.weight.copy_(kernel)
            self[name].norm.weight.copy_(stored[f"{norm}.weight"])
            self[name].norm.bias.copy_(stored[f"{norm}.bias"])
        self.output.weight *= 0.1

    def arrays(self) -> dict[str, np.ndarray]:
        """The weights as the product reads them."""
        arrays = {}
        for name, layer in self.items():
            arrays[f"{name}.kernel"], arrays[f"{name}.bias"] = layer.folded()
        stem = np.moveaxis(arrays.pop("stem.kernel"), 2, 0)
        return {**arrays, **{CHANNEL + band: kernel for band, kernel in zip(self.bands, stem)}}
