"""Point clouds: LAS, LAZ, COPC, PLY and text."""

from .read import read_cloud

__all__ = ["read_cloud"]
