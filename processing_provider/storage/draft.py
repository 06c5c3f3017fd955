"""Files that are written in a folder beside their destination, and replace the old ones all together or not at all.

The old files first move into that folder, and then the new ones move out. If a move fails, those before it are
undone. Within one disk, moving takes no time and no space.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count
from pathlib import Path

from ...geodesy_plugin.calc import InputError
from . import disk


class Draft:
    """An unfinished `file`, with any sidecars beside it. `path` is where it goes."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._folder = disk.new_folder(path.parent, ".unfinished-")
        self.file = self._folder / path.name
        self._must_stay = False
        self._spared: set[Path] = set()

    @property
    def sidecars(self) -> dict[Path, Path]:
        """The files beside the main one so far, by where each goes."""
        return {target: file for file, target in self._moves(self.path.stem).items() if file != self.file}

    def spare(self, file: Path) -> None:
        """Leave a file at the destination as it is, and drop the one that would replace it."""
        self._spared.add(file)
        if own := self.sidecars.get(file):
            own.unlink()

    def publish(self, old_files: Iterable[Path] = ()) -> None:
        """Move the files into place. `old_files` are the previous result's sidecars, which go even if not replaced."""
        arriving = self._moves(self.path.stem)
        old: list[Path] = []
        old_files = [file for file in old_files if not disk.is_among(file, self._spared)]
        for file in filter(Path.exists, [self.path, *old_files, *arriving.values()]):
            if not any(file.name.casefold() == each.name.casefold() and disk.same_file(file, each) for each in old):
                old.append(file)  # Windows and macOS find one file under both spellings of its suffix.
        leaving = {}
        if len(arriving) > 1 or old not in ([], [self.path]) or self.path.is_dir():  # One file is replaced at a stroke.
            aside = disk.new_folder(self._folder, "previous-")
            leaving = {file: aside / file.name for file in old}
        try:
            self._move_all([*leaving.items(), *arriving.items()])
        except OSError as error:
            obstacle = Path(error.filename2 or error.filename or self.path).name
            raise self.kept_aside(obstacle, error.strerror or str(error)) from error
        self.discard()

    def kept_aside(self, obstacle: str, reason: str) -> InputError:
        """Save the finished work under a free name, and give the error that says so."""
        stems = (f"{self.path.stem}_new{number if number > 1 else ''}" for number in count(1))
        moves = next(each for each in map(self._moves, stems) if not any(map(Path.exists, each.values())))
        try:
            self._move_all(list(moves.items()))
            kept = moves[self.file]
        except OSError:
            self._must_stay, kept = True, self.file
        return InputError(
            "'{file}' could not be replaced: {reason}. Close it in the program that has it open. "
            "The new result was saved as '{kept}'.",
            file=self.path.with_name(obstacle),
            reason=reason.rstrip("."),
            kept=kept,
        )

    def discard(self) -> None:
        if not self._must_stay:
            disk.remove_folder(self._folder)

    def _moves(self, stem: str) -> dict[Path, Path]:
        """Where each file goes. The main one comes last, so that nothing opens it before its sidecars are there."""
        moves = {
            file: self.path.parent / str(file.relative_to(self._folder)).replace(self.path.stem, stem, 1)
            for file in sorted(self._folder.rglob("*"))
            if file.is_file() and self.file not in (file, *file.parents)
        }
        return {**moves, self.file: self.path.with_name(stem + self.path.suffix)}

    def _move_all(self, moves: list[tuple[Path, Path]]) -> None:
        for done, (source, target) in enumerate(moves):
            try:
                disk.move(source, target)
            except OSError:
                self._undo(moves[:done])
                raise

    def _undo(self, moves: list[tuple[Path, Path]]) -> None:
        try:
            for source, target in reversed(moves):
                disk.move(target, source)
        except OSError as error:
            self._must_stay = True
            raise InputError(
                "'{file}' could be neither replaced nor put back. The missing files, old and new, are in '{folder}'.",
                file=self.path,
                folder=self._folder,
            ) from error


def refuse_unwritable(files: Iterable[Path], *, in_place: bool = False) -> None:
    """Refuse files that are read-only or locked. A database that is changed `in_place` may be open elsewhere."""
    for file in files:
        if disk.is_read_only(file):
            raise InputError("'{file}' is read-only. Choose another name, or allow writing to it.", file=file)
        if not in_place and disk.is_locked(file):
            raise InputError(
                "'{file}' is open in a program, so it cannot be replaced. Close it there, or choose another name.",
                file=file,
            )
