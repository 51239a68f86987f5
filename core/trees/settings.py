"""The settings for finding tops and outlining crowns."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar

from ..base.parameters import Group, setting, settings_group

S = TypeVar("S", bound="SensitivitySettings")
STEPS = {"lowest": -2, "low": -1, "normal": 0, "high": 1, "highest": 2}


@settings_group
class HeightSettings(Group):
    """What counts as a tree, for every stage."""

    min_height: float = setting(
        2.0,
        "Minimum height",
        "Lower vegetation is not a tree, and lower points get no tree id.",
        unit="m",
        limits=(0.1, 50.0),
        advanced=False,
    )


@settings_group
class ScaleSettings(HeightSettings):
    """Whether the size of the trees is taken from the stand."""

    scale_to_stand: bool = setting(
        True,
        "Scale to the stand",
        "Magnify young stands, of trees under 6 m, so that their tops and crowns are found as "
        "those of grown trees are. The method's lengths are then a half or a quarter there. "
        "Also leave out the learned tops that lie on the limbs of an emergent crown.",
        added=True,
    )


@settings_group
class SensitivitySettings(ScaleSettings):
    """More or fewer trees, whatever the method."""

    sensitivity: str = setting(
        "normal",
        "Sensitivity",
        "Lower it if large crowns are split, and raise it if small trees are missed or merged. It "
        "scales the settings that decide how many trees the method finds. Tops that you give are "
        "not changed by it.",
        choices={
            "lowest": "Lowest: far fewer trees",
            "low": "Low: fewer trees",
            "normal": "Normal",
            "high": "High: more trees",
            "highest": "Highest: many more trees",
        },
        advanced=False,
        added=True,
    )

    def apply_sensitivity(self: S) -> S:
        """The equal settings at normal sensitivity: each is scaled, within its limits."""
        steps = STEPS[self.sensitivity]
        if not steps:
            return self
        scaled: dict[str, Any] = {"sensitivity": "normal"}
        for each in self.parameters():
            if each.per_step != 1 and each.limits:
                value = getattr(self, each.name) * each.per_step**steps
                value = min(max(value, each.limits[0]), each.limits[1])
                scaled[each.name] = round(value) if isinstance(each.default, int) else value
        return replace(self, **scaled)


@settings_group
class SmoothingSettings(SensitivitySettings):
    """How the canopy model is read."""

    smoothing: float = setting(
        0.5,
        "Smoothing",
        "The standard deviation of the Gaussian that evens out branches on the canopy model. "
        "Raise it if large crowns are split, and lower it if small ones are merged. Learned tops "
        "do not use it.",
        unit="m",
        limits=(0.0, 3.0),
        per_step=0.8,
    )


@settings_group
class TopSettings(SmoothingSettings):
    """How tops are found."""

    top_method: str = setting(
        "learned",
        "Tree top method",
        "learned lets a small network find the centres of the crowns, whatever their size. "
        "window keeps every cell that is the highest in a window that grows with height. "
        "watershed floods the canopy from those, and keeps the ones with a tree-sized basin.",
        choices={
            "learned": "Learned model",
            "watershed": "Window, checked by watershed",
            "window": "Moving window",
        },
    )
    top_threshold: float = setting(
        0.24,
        "Tree top threshold",
        "For learned tops: how sure the network must be of a crown's centre. Raise it if large "
        "crowns are split, and lower it if small ones are merged.",
        limits=(0.05, 0.6),
        per_step=2 / 3,
    )
    window: float = setting(
        1.5,
        "Window diameter",
        "The diameter of the moving window at height zero. Learned tops need no window.",
        unit="m",
        limits=(0.0, 20.0),
        per_step=2 / 3,
    )
    window_growth: float = setting(
        0.03,
        "Window growth",
        "What the window's diameter gains for each metre of height.",
        unit="m/m",
        limits=(0.0, 0.5),
        per_step=2 / 3,
    )


@settings_group
class CrownSettings(Group):
    """How crowns are outlined."""

    outline: str = setting(
        "auto",
        "Outline",
        "By its edge, a canopy crown is drawn as it is seen from above, and neighbours share a "
        "border. Rounded outlines and convex hulls overlap. Automatic is the edge, or rounded if "
        "you set the outline's level or rounding.",
        choices={
            "auto": "Automatic",
            "edge": "The crown's edge",
            "rounded": "Rounded",
            "hull": "Convex hull",
        },
        added=True,
    )
    outline_level: float = setting(
        0.5,
        "Outline level",
        "The outline encloses a tree's points above this share of its height. Lower points are "
        "often undergrowth or a neighbour's branches. Use 0 for the widest extent.",
        limits=(0.0, 0.95),
        implies=("outline", "rounded"),
    )
    outline_rounding: float = setting(
        0.67,
        "Outline rounding",
        "At 0 the outline is the hull of those points. At 1 it is the ellipse of their spread, "
        "which single branches hardly move.",
        limits=(0.0, 1.0),
        implies=("outline", "rounded"),
    )

    @property
    def outline_kind(self) -> str:
        """The choice of `outline`, with "auto" resolved."""
        if self.outline != "auto":
            return self.outline
        usual = CrownSettings.outline_level, CrownSettings.outline_rounding
        return "edge" if (self.outline_level, self.outline_rounding) == usual else "rounded"

    @property
    def rounding(self) -> float:
        """The rounding of the outlines that are convex."""
        return 0.0 if self.outline == "hull" else self.outline_rounding


@settings_group
class FilterSettings(Group):
    """Which rules of the allometric filter apply."""

    merge: bool = setting(
        True,
        "Merge overlapping crowns",
        "Join a crown to a taller one if it lies within that tree's widest plausible radius and "
        "reaches into it. Switch this off for stands much denser than those of the allometry.",
        advanced=False,
    )
    trim: bool = setting(
        True,
        "Trim wide crowns",
        "Split a crown with over 5 % of its points beyond its widest plausible radius, and keep "
        "the part with the top.",
        advanced=False,
    )
    min_points: int = setting(
        100,
        "Fewest points of a tree",
        "Crowns with fewer are rejected. 0 rejects none.",
        limits=(0, 100_000),
        advanced=False,
    )
    scale_by_density: bool = setting(
        True,
        "Scale the fewest points by density",
        "Take the count to be for 24.6 points/m², as in the paper, and scale it to this cloud.",
    )
