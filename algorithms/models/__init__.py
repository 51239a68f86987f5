"""Chains of the other algorithms, which run as QGIS models and can be copied to the modeller."""
