"""twosphere table."""

import io
import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import twosphere
from support import NAMES, shell
from twosphere._io.tables import lines

CLEAN = "xi,lambda\n0.001,0.5\n2.5,1250\n"
ALIKE = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-be"),
    "windows": CLEAN.replace("\n", "\r\n"),
    "old mac": CLEAN.replace("\n", "\r"),
    "code page": "Größe\nxi,lambda,note\n0.001,0.5,été\n2.5,1250,\n".encode("cp1252"),
    "semicolons": "xi;lambda\n0,001;0,5\n2,5;1250\n",
    "semicolons and points": "xi;lambda\n0.001;0.5\n2.5;1250\n",
    "sep line": "sep=;\nxi;lambda\n1,00E-03;0,5\n2,5;1.250,00\n",
    "quoted commas": 'xi,lambda\n"0,001","0,5"\n"2,5",1250\n',
    "case and order": " Lambda , XI\n0.5, 0.001\n1250, 2.5",
    "greek": "ξ,λ\n0.001,1/2\n2.5,1250\n",
    "blank rows": "\n,,\nxi,lambda,\n\n0.001,0.5,\n,,\n2.5,1250,\n\n",
    "title": 'Scan of xi and lambda\nRun 7,"made 3.5.2026\nxi,lambda\n0.001,0.5\n2.5,1250\n',
    "fortran": "   xi    lambda\n 1d-3  5.0D-01\n 0.25+001  1250.\n",
    "savetxt": "# xi lambda\n1e-3 0.5\n# a remark\n2.5 1.25e3\n",
    "distance": "s',lambda\n2.001,0.5\n4.5,1250\n",
    "note on two lines": 'xi,lambda,note\n0.001,0.5,"a,\nb"\n2.5,1250,"c\nd"',
    "joined and labelled": "id xi lambda\na 0.001 0.5\nid xi lambda\nb 2.5 1250\n",
    "harmless notes": "xi (-),ratio (a2/a1)\n0.001,0.5\n2.5,1250\n",
    "more notes": "xi (s - 2),lambda [dimensionless]\n0.001,0.5\n2.5,1250\n",
    "quoted label": 'id,xi,lambda\n"#1",0.001,0.5\n"#2",2.5,1250\n',
    "row commented out": "xi,lambda\n0.001,0.5\n#1,1\n2.5,1250\n",
    "joined files": "xi,lambda\n0.001,0.5\nxi,lambda\n2.5,1250\n",
}
BAD = {
    "xi,lambda\n0.1,1\n\n-1,1\n": "line 4: xi = -1 is outside the valid range 0 < xi",
    "s,lambda\n2,1\n": "line 2: s = 2 is outside the valid range 2 < s",
    "xi,lambda\n0.1,1e7\n": "line 2: lambda = 1e7 is outside",
    "xi,lambda\n0.1,big\n": "line 2: lambda = big is not a number",
    "xi,lambda\nnan,1\n": "line 2: xi = nan is not a number",
    "xi,lambda\n#N/A,1\n": "line 2: xi = #N/A is not a number",
    "xi,lambda\n0.1,\n": "line 2: lambda has no value",
    "xi,lambda\n1,1\n1e-320,1\n": "line 3: the result overflows",
    "xi,lambda,\n1,5,2\n": "line 2: the row has 3 cells",
    "xi,lambda,note\n1,5,2,first\n": "line 2: the row has 4 cells",
    "id xi lambda note\n1 2 3\n": "line 2: the row has 3 cells",
    "xi;lambda\n1;1.000\n": "line 2: 1.000 is ambiguous",
    "xi;lambda\n1;1,000\n": "line 2: 1,000 is ambiguous",
    "xi;lambda\n0,5;1.000\n": "line 2: 1.000 is ambiguous",
    "xi;lambda\n0,5;1\n0.5;1\n": "line 3: 0.5 does not use ',' as its decimal mark, but line 2",
    'xi,lambda,note\n1,1,"open\n2,2,x\n': "line 2: a quotation mark is never closed",
    "xi,s,lambda\n0.1,2.2,1\n": "line 2: xi is 0.1 from xi but 0.2 from s",
    "xi,lambda,XI\n1,1,1\n": "line 1: more than one column gives xi",
    "a1,a2,r\n1,2,3\n": "line 2: r = 3 is outside the valid range r > a1 + a2",
    "a1,a2,r\n1,1e-9,3\n": "line 2: lambda = 1e-09 is outside",
    "a1 (um),a2 (um),r (mm)\n1,2,4\n": "line 1: a1 (um), a2 (um), r (mm) must all be",
    "id,xi,lambda\na,1,1\nTotal,1,1\n": "line 3: 'Total' marks a summary",
    "xi,lambda\n0.1,1/2/2026\n": "line 2: 1/2/2026 looks like a date",
    "xi,lambda\n0.1,01/02\n": "line 2: 01/02 looks like a date",
    "xi,lambda\n0.1,2-Jan\n": "line 2: 2-Jan looks like a date",
    "xi,lambda\n0.1,2026-01-02 00:00\n": "line 2: 2026-01-02 00:00 looks like a date",
    "xi;lambda\n0,1;01.02.2026\n": "line 2: 01.02.2026 looks like a date",
    "xi,ratio (a1/a2)\n0.1,2\n": "line 1: the note in 'ratio (a1/a2)' may change",
    "xi (x1e-3),lambda\n0.1,2\n": "line 1: the note in 'xi (x1e-3)' may change",
    "xi [%],lambda\n0.1,2\n": "line 1: the note in 'xi [%]' may change",
    "xi (mm),lambda\n0.1,2\n": "line 1: the note in 'xi (mm)' may change",
    "xi,lambda (-1)\n0.1,2\n": "line 1: the note in 'lambda (-1)' may change",
    "a1,a2,r (gap)\n1,1,3\n": "line 1: the note in 'r (gap)' may change",
    "0.1,1\n": "names the columns xi and lambda, or",
    "": "names the columns",
    "xi,lambda\n": "no rows follow the header on line 1",
    "PK\x03\x04": "save the sheet as CSV",
}


def columns(text):
    return np.genfromtxt(io.StringIO(text), delimiter=",", names=True, ndmin=1)


def table_of(cli, content, options=""):
    Path("in.txt").write_bytes(
        content.encode() if isinstance(content, str) else content
    )
    return cli(f"table in.txt {options}")


def test_a_grid_in_all_three_formats(cli):
    for suffix in ("csv", "json", "npz"):
        assert cli(f"table --xi 1e-3:10:5 --lambda 1/4,2 --out t.{suffix}").status == 0
    xi, lam = np.tile([1e-3, 0.01, 0.1, 1, 10], 2), np.repeat([0.25, 2], 5)
    expected = dict(zip(NAMES, twosphere.scalars(xi, lam).T)) | {
        "xi": xi,
        "lambda": lam,
    }
    with np.load("t.npz") as stored:
        described = [dict(stored), json.loads(Path("t.json").read_text())]
    for table in (columns(Path("t.csv").read_text()), *described):
        assert all(np.array_equal(table[name], x) for name, x in expected.items())
    for table in described:
        assert (table["scaling"], table["format_version"]) == ("kim-karrila", 1)


def test_ranges_of_s(cli):
    assert list(columns(cli("table --s 2.01:3:3 --lambda 1").out)["xi"]) == [
        0.01,
        0.1,
        1,
    ]
    assert list(columns(cli("table --s 3:5:3:lin --lambda 1").out)["xi"]) == [1, 2, 3]


@pytest.mark.parametrize("content", ALIKE.values(), ids=ALIKE)
def test_files_as_they_are_really_saved(cli, content):
    clean = table_of(cli, CLEAN)
    assert list(columns(clean.out)["lambda"]) == [0.5, 1250]
    assert table_of(cli, content) == clean


@pytest.mark.parametrize("content, message", BAD.items())
def test_a_bad_file_gives_its_line_and_no_output(cli, content, message):
    for options in ("", "--out t.csv"):
        outcome = table_of(cli, content, options)
        assert (outcome.status, outcome.out) == (2, "")
        assert message in outcome.err
    assert not Path("t.csv").exists()


def test_a_stated_decimal_mark_settles_an_ambiguity(cli):
    for mark, expected in (("point", 1.25), ("comma", 1250)):
        outcome = table_of(cli, "xi;lambda\n1;1.250\n", f"--decimal {mark}")
        assert columns(outcome.out)["lambda"] == expected


def test_radii_give_dimensional_values(cli):
    content = "a1 (m),a2 (m),distance (m)\n2e-6,1e-6,3.15e-6\n"
    row = columns(table_of(cli, content, "--scaling dimensional --viscosity 1e-3").out)
    assert (row["xi"], row["lambda"], row["a1"]) == (0.1, 0.5, 2e-6)
    drag = 6 * np.pi * 1e-3 * 2e-6
    assert row["X11A"] / drag == pytest.approx(twosphere.scalars(0.1, 0.5)[0])


def test_a_unit_that_enters_the_results_is_pointed_out(cli):
    content = "a1 (µm),a2 (um),r (um)\n2,1,3.15\n"
    assert table_of(cli, content).err == ""
    assert (
        "lengths stay in um"
        in table_of(cli, content, "--scaling dimensional --viscosity 1").err
    )


@pytest.mark.parametrize("content", [CLEAN, "a1,a2,r\n3,1,4.3\n"])
def test_a_table_reads_back_as_its_own_input(cli, content):
    first = table_of(cli, content)
    assert first.status == 0
    again = table_of(cli, first.out)
    assert again[:2] == first[:2]
    assert again.err.count("\n") == 1 and "our values replace" in again.err


def test_standard_input(cli):
    command = [sys.executable, "-m", "twosphere", "table"]
    piped = subprocess.run(command, input=CLEAN.encode("utf-16"), capture_output=True)
    assert piped.stdout.decode() == table_of(cli, CLEAN).out


def test_a_row_that_starts_like_a_comment_is_reported(cli):
    outcome = table_of(cli, "id,xi,lambda\n#1,0.1,2\nb,0.2,2\n# a, b, c\n#3,0.3,2\n")
    assert list(columns(outcome.out)["xi"]) == [0.2]
    assert "warning: line 2 holds a full row" in outcome.err
    assert "1 more" in outcome.err


@pytest.mark.parametrize(
    "content",
    [
        "a1,a2,r\n1,1,1.9\n1,1,2\n1,1,2.0001\n1,1,2.5\n",
        "xi,s,lambda\n-0.1,1.9,1\n0,2,1\n1e-4,2.0001,1\n0.5,2.5,1\n",
    ],
)
def test_min_xi_raises_small_gaps_and_counts_them(cli, content):
    assert table_of(cli, content).status == 2
    outcome = table_of(cli, content, "--min-xi 1e-3")
    found = columns(outcome.out)
    assert list(found["xi"]) == [1e-3, 1e-3, 1e-3, 0.5]
    assert found["X11A"][0] == pytest.approx(twosphere.scalars(1e-3, 1)[0])
    assert "raised 3 of 4 gaps" in outcome.err
    assert table_of(cli, outcome.out, "--min-xi 1e-3").out == outcome.out


def test_min_xi_on_a_grid(cli):
    outcome = cli("table --s 1.5:2.5:3:lin --lambda 1 2 --min-xi 0.1")
    assert list(columns(outcome.out)["xi"]) == [0.1, 0.1, 0.5] * 2
    assert "raised 4 of 6 gaps" in outcome.err


@pytest.mark.parametrize("name", ["windows", "old mac", "utf-16", "greek", "bom"])
def test_lines_and_characters_that_straddle_two_reads(cli, monkeypatch, name):
    clean = table_of(cli, CLEAN)
    for size in range(30, 38):
        monkeypatch.setattr(lines, "_BLOCK", size)
        assert table_of(cli, ALIKE[name]) == clean


@pytest.mark.parametrize(
    "line, message",
    [
        ("(echo xi,lambda; yes 0.1,1) | twosphere table", "limit of 3000000 rows"),
        ("twosphere table /dev/zero", "longer than the limit"),
    ],
)
def test_endless_input_is_refused(tmp_path, line, message):
    done = shell(line, tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


def test_the_limit_on_bytes(cli, monkeypatch):
    monkeypatch.setattr(lines, "MAX_BYTES", len(CLEAN))
    assert table_of(cli, CLEAN).status == 0
    assert f"{len(CLEAN)} bytes" in table_of(cli, CLEAN + "\n").err
