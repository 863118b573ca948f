"""The examples in the README, the manual and the docstrings."""

import doctest
import importlib
import re
from pathlib import Path

import pytest

import twosphere
from support import GENERATED, ROOT, build_and_run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    """The fenced blocks of one language, for each page that has some."""
    pattern = rf"(?ms)^```{language}\n(.*?)^```"
    found = {page.name: re.findall(pattern, page.read_text()) for page in PAGES}
    return [pytest.param(texts, id=name) for name, texts in found.items() if texts]


@pytest.mark.parametrize("texts", blocks("pycon"))
def test_python_sessions(texts):
    test = doctest.DocTestParser().get_doctest("\n".join(texts), {}, "page", None, 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert result.attempted and not result.failed


@pytest.mark.parametrize("texts", blocks("console"))
def test_command_sessions(cli, texts):
    for step in re.split(r"(?m)^\$ ", "".join(texts))[1:]:
        command, expected = step.split("\n", 1)
        if command.startswith("cat "):
            Path(command[4:]).write_text(expected)
            continue
        outcome = cli(command.removeprefix("twosphere "))
        printed = outcome.err + outcome.out
        assert doctest.OutputChecker().check_output(
            expected, printed, doctest.ELLIPSIS
        ), printed


@pytest.mark.parametrize("texts", blocks("c"))
def test_c_programs(tmp_path, texts):
    for text in texts:
        (tmp_path / "main.c").write_text(text)
        sources = [f"-I{GENERATED}", "main.c", GENERATED / "twosphere_resistance.c"]
        assert f"/* {build_and_run('c', sources, tmp_path).strip()} */" in text


@pytest.mark.parametrize("home", twosphere._HOMES)
def test_docstrings(home):
    result = doctest.testmod(importlib.import_module(f"twosphere.{home}"))
    assert result.attempted and not result.failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, _, anchor in (
        x.partition("#") for x in re.findall(r"\]\(([^)]+)\)", page.read_text())
    ):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text())
            assert anchor in [x.lower().replace(" ", "-") for x in headings], anchor


def test_every_public_name_exists_and_is_documented():
    manual = (ROOT / "docs" / "python.md").read_text()
    for name in twosphere.__all__:
        assert getattr(twosphere, name) is not None
        assert re.search(rf"`{name}\b", manual), name
