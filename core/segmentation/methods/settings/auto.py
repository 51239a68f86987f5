"""The settings of auto."""

from __future__ import annotations

from ....base.parameters import setting, settings_group
from .mcrc import McrcSettings


@settings_group
class AutoSettings(McrcSettings):
    """Those of the cuts, and of the search for trees that the canopy model does not show."""

    hidden_trees: bool = setting(
        True,
        "Find hidden trees",
        "For auto: look among the points for small trees that stand against or beneath larger "
        "ones. Switch it off to compare the trees with crowns that were drawn on an image.",
        added=True,
    )
    hidden_threshold: float = setting(
        0.27,
        "Hidden tree threshold",
        "How sure the network must be of a hidden tree's apex. Raise it if limbs become trees, "
        "and lower it if the understory is missed.",
        limits=(0.05, 0.9),
        per_step=0.75,
        added=True,
    )
