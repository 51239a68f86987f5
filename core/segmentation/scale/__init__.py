"""Takes the scale from the stand, place by place.

The network and the methods know trees from about 5 m up. `zoom` finds the stands of lower ones,
`young_tops` finds their tops on a magnified canopy, and `young_cut` shares out their magnified
points.
"""
