"""`python -m crowncut`."""

from .cli import run

run()
