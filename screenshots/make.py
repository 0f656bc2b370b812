#!/usr/bin/env python3
"""Makes the pictures in this folder from the real app, run on an 80x24 pseudo-terminal.

    screenshots/make.py [PROGRAM]

It builds the app with cargo unless PROGRAM is given. It needs the DejaVu and Noto CJK fonts,
fontconfig's fc-match, and the Python packages Pillow and pyte (pip install pillow pyte).
"""

import fcntl
import functools
import os
import pty
import select
import struct
import subprocess
import sys
import tempfile
import termios
import time
import unicodedata
from pathlib import Path

import pyte
from PIL import Image, ImageDraw, ImageFont

HERE = Path(__file__).resolve().parent
COLUMNS, ROWS = 80, 24
WIDTH, HEIGHT, MARGIN, FONT_SIZE = 12, 24, 12, 20
BACKGROUND = (24, 26, 33)
COLOURS = {
    "default": (220, 223, 228),
    "red": (240, 113, 120),
    "green": (152, 205, 121),
    "brown": (229, 192, 123),
    "magenta": (208, 140, 235),
    "cyan": (96, 196, 214),
}
# Drawn as lines from the cell's middle (left, right, up, down), since a font's leave gaps.
BOXES = {"─": "lr", "│": "ud", "┌": "rd", "┐": "ld", "└": "ru", "┘": "lu", "├": "udr", "┤": "udl",
         "┬": "lrd", "┴": "lru", "┼": "lrud"}
DOWN, RIGHT, ENTER = "\x1b[B", "\x1b[C", "\r"

# The arguments, the keys, and something that the screen must then show.
STILLS = {
    "editor": (["example:expr"], [], "Sentences"),
    "transforms": (["example:expr", "--tab", "transforms"], [], "T'"),
    "sets": (["example:expr-ll1", "--tab", "sets"], [DOWN] * 2 + [RIGHT] * 4, "FOLLOW(T)"),
    "ll1-table": (["example:expr-ll1", "--tab", "ll1"], [DOWN], "M[E'"),
    "lr-items": (["example:expr", "--tab", "lr"], [DOWN] * 6, "goto(I1"),
    "map": (["example:expr", "--tab", "lr"], ["v", "v", RIGHT], "I11"),
    "parse": (["example:expr", "--input", "id + id * id"], [RIGHT] * 12, "step 13 of"),
    "conflict": (["example:dangling-else", "--tab", "lr"], ["n", ENTER], "two trees"),
    "phrases": (["example:phrases", "--input", "T + F * P + i"], [DOWN] * 3, "handle"),
    "chinese": (["example:phrases", "--input", "i + i * i", "-m", "slr1", "--lang", "zh", "--style", "chinese"],
                ["v"] * 4 + [RIGHT] * 12, "状态栈"),
}

# pyte has no faint attribute, and the app has no use for italics.
pyte.graphics.TEXT[2] = "+italics"


class App:
    def __init__(self, program, arguments):
        self.home = tempfile.TemporaryDirectory()
        self.screen = pyte.Screen(COLUMNS, ROWS)
        self.stream = pyte.ByteStream(self.screen)
        self.pid, self.terminal = pty.fork()
        if self.pid == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", ROWS, COLUMNS, 0, 0))
            os.chdir(self.home.name)
            os.execve(program, [program, *arguments], {"HOME": self.home.name, "LANG": "C.UTF-8", "TERM": "xterm"})

    def __enter__(self):
        self.see("LR(1)")
        return self

    def __exit__(self, *_):
        os.close(self.terminal)
        os.waitpid(self.pid, 0)
        self.home.cleanup()

    def lines(self):
        """pyte's own `display` fails where half of a wide character was overwritten."""
        rows = (self.screen.buffer[y] for y in range(self.screen.lines))
        return ["".join(row[x].data for x in range(self.screen.columns)) for row in rows]

    def see(self, text):
        """Waits until the text shows and the screen has come to rest."""
        deadline = time.monotonic() + 20
        while time.monotonic() < deadline:
            if select.select([self.terminal], [], [], 0.4)[0]:
                self.stream.feed(os.read(self.terminal, 65536))
            elif any(text in line for line in self.lines()):
                return
        sys.exit("\n".join([f"The screen does not show {text!r}:", *self.lines()]))

    def press(self, keys, text):
        os.write(self.terminal, "".join(keys).encode())
        self.see(text)


def is_wide(character):
    return unicodedata.east_asian_width(character) in "WF"


@functools.cache
def font(character, bold):
    """DejaVu Sans Mono or Noto CJK, or whichever font has a sign that they lack."""
    family = "Noto Sans Mono CJK SC" if is_wide(character) else "DejaVu Sans Mono"
    pattern = f"{family}:weight={200 if bold else 80}:charset={ord(character):x}"
    path, index = subprocess.check_output(["fc-match", "-f", "%{file}\n%{index}", pattern], text=True).split("\n")
    return ImageFont.truetype(path, FONT_SIZE, int(index))


def blend(ink, share):
    return tuple(round(back + (front - back) * share) for front, back in zip(ink, BACKGROUND))


def picture(screen):
    image = Image.new("RGB", (COLUMNS * WIDTH + 2 * MARGIN, ROWS * HEIGHT + 2 * MARGIN), BACKGROUND)
    draw = ImageDraw.Draw(image)
    for row in range(ROWS):
        for column in range(COLUMNS):
            cell = screen.buffer[row][column]
            if not cell.data:  # The second half of a wide character.
                continue
            width = WIDTH * (2 if is_wide(cell.data[0]) else 1)
            left, top = MARGIN + column * WIDTH, MARGIN + row * HEIGHT
            right, bottom, x, y = left + width - 1, top + HEIGHT - 1, left + width // 2, top + HEIGHT // 2
            ink = blend(COLOURS[cell.fg], 0.6 if cell.italics else 1)
            if cell.reverse or (not screen.cursor.hidden and (screen.cursor.x, screen.cursor.y) == (column, row)):
                draw.rectangle((left, top, right, bottom), ink)
                ink = BACKGROUND
            if cell.data in BOXES:
                ends = {"l": (left, y), "r": (right, y), "u": (x, top), "d": (x, bottom)}
                for arm in BOXES[cell.data]:
                    draw.line(((x, y), ends[arm]), ink)
            elif cell.data.strip():
                draw.text((x, bottom - 5), cell.data, ink, font(cell.data[0], cell.bold), anchor="ms")
            if cell.underscore:
                draw.line((left, bottom - 1, right, bottom - 1), ink)
    # A few shades of each colour keep the files small, and the frames of a GIF alike.
    shades = [BACKGROUND] + [blend(ink, step / 5) for ink in COLOURS.values() for step in range(1, 6)]
    palette = Image.new("P", (1, 1))
    palette.putpalette([part for shade in shades for part in shade])
    return image.quantize(palette=palette, dither=Image.Dither.NONE)


def main():
    if len(sys.argv) > 1:
        program = os.path.abspath(sys.argv[1])
    else:
        subprocess.run(["cargo", "build", "--locked"], cwd=HERE.parent, check=True)
        program = str(HERE.parent / os.environ.get("CARGO_TARGET_DIR", "target") / "debug/parsewalk")

    for name, (arguments, keys, text) in STILLS.items():
        with App(program, arguments) as app:
            app.press(keys, text)
            picture(app.screen).save(HERE / f"{name}.png", optimize=True)

    with App(program, ["example:expr", "--input", "id + id * id"]) as app:
        app.press(["v"], "automaton")
        frames = []
        for step in range(1, 15):
            app.press([RIGHT] if frames else [], f"step {step} of 14")
            frames.append(picture(app.screen))
    pauses = [1100] * (len(frames) - 1) + [3500]
    frames[0].save(HERE / "stepper.gif", save_all=True, append_images=frames[1:], duration=pauses, loop=0)


if __name__ == "__main__":
    main()
