"""Where the fuzzing of one parser stands."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

FILE = "record.json"


@dataclass
class Record:
    """The findings on one state of the code, and the CPU seconds and executions since the last."""

    folder: Path
    code: str = ""
    seconds: float = 0.0
    executions: int = 0
    accepted: int = 0  # The executions in which the input was not refused.
    findings: list[str] = field(default_factory=list)

    @classmethod
    def load(cls, folder: Path) -> Record:
        """The record that a folder holds, or an empty one."""
        path = folder / FILE
        return cls(folder, **json.loads(path.read_text())) if path.exists() else cls(folder)

    def save(self) -> None:
        """Write it whole, since it may be read at any time."""
        content = {key: value for key, value in asdict(self).items() if key != "folder"}
        draft = self.folder / f"{FILE}.draft"
        draft.write_text(json.dumps(content))
        draft.replace(self.folder / FILE)

    def add(self, kind: str, data: bytes, details: str) -> None:
        """Keep the first input that shows a kind of fault, and count from nought again."""
        if kind in self.findings:
            return
        path = self.folder / "findings" / kind
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(data)
        Path(f"{path}.txt").write_text(details, errors="replace")
        self.findings.append(kind)
        self.seconds, self.executions, self.accepted = 0.0, 0, 0
        self.save()

    def __str__(self) -> str:
        counts = f"{self.seconds:4.0f} s, {self.executions:,} inputs, {self.accepted:,} accepted"
        return f"{counts}. Findings: {', '.join(self.findings) or 'none'}"
