import numpy as np
import pytest


@pytest.mark.parametrize(
    ("marker", "safeguard"),
    [("debian_version", "--no-deps"), ("", f"numpy=={np.__version__}")],
    ids=["Debian", "elsewhere"],
)
def test_the_advice_for_a_missing_library_keeps_the_numpy_of_qgis(
    qgis_app, monkeypatch, marker, safeguard
):
    from crowncut.provider import dependencies

    with monkeypatch.context() as patch:
        patch.setattr(dependencies, "_is_present", lambda module: module != "laspy")
        patch.setattr(dependencies.Path, "exists", lambda path: path.name == marker)
        command = dependencies.missing_libraries_message(load=False).splitlines()[-1]
    assert {"pip", "install", "laspy", safeguard} <= set(command.split())
