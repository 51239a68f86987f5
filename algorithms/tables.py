"""The attributes of any table or layer, for checked reading. Import this inside `execute`."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsFeature

from ..core.errors import InputError
from ..core.io.tables import Quantity, Table
from ..core.job import Job
from ..core.text import tr
from .call import Call
from .sources import field_values, find_field, open_source, read_features


def read_table(call: Call, name: str, job: Job) -> Table:
    """The attributes of a source parameter. It needs no geometry."""
    source = open_source(call, name)
    return table_of(source.sourceName(), *read_features(call, name, source, job))


def table_of(name: str, fields: Sequence[str], features: list[QgsFeature]) -> Table:
    """The attributes of features that are read already, as those of `sources.Rows` are."""
    return Table(name, {field: field_values(features, field) for field in fields})


def optional_field(table: Table, chosen: str, usual: Sequence[str]) -> str:
    """The chosen field, or else the first with a usual name in any case, or else none."""
    return find_field(table.name, list(table.columns), chosen, usual)


def required_field(table: Table, chosen: str, quantity: Quantity) -> str:
    """The chosen field, or else the first with one of the quantity's usual names."""
    field = optional_field(table, chosen, quantity.names)
    if not field:
        raise missing_column(table, quantity)
    return field


def missing_column(table: Table, *quantities: Quantity) -> InputError:
    """The error for a table that has a column for none of these."""
    return InputError(
        tr(
            "{name} has no column for {what}; it has: {fields}. Choose the field, or name it one "
            "of: {usual}."
        ).format(
            name=table.name,
            what=tr(" or ").join(tr(quantity.label) for quantity in quantities),
            fields=", ".join(table.columns) or tr("no columns"),
            usual=", ".join(name for quantity in quantities for name in quantity.names),
        )
    )
