"""The package is the same program as the command that it installs."""

import json
import re
import signal
import subprocess
import sys
import threading
from pathlib import Path

import critical_point as cp
import numpy as np
import pandas as pd
import pytest

pytestmark = pytest.mark.filterwarnings("ignore::critical_point.Notice")
# A study's lesson has its name, but for these.
SAMPLES = {"portfolio": "exercise", "compare": "correlation", "surface": "skewness", "options": "lattice"}


def command(*words):
    program = Path(sys.executable).with_name("critical-point")
    return json.loads(subprocess.run([program, *words, "--json"], capture_output=True, check=True).stdout)


@pytest.mark.parametrize("name", cp.studies())
def test_each_study_gives_what_its_command_does(name, tmp_path):
    command("new", tmp_path, "--sample", SAMPLES.get(name, name))
    before = sorted(tmp_path.rglob("*"))
    study = cp.Project.open(tmp_path).study(name)
    assert study.tables and all(len(table) for table in study.tables.values())
    assert sorted(tmp_path.rglob("*")) == before
    if name == "options":
        assert dict(study) == command("derivatives", tmp_path)["options"]
    elif name != "portfolio":
        assert {**study, "file": None} == command(name, tmp_path)
        assert all(picture.svg.startswith("<svg") for picture in study.pictures) and study.pictures


def test_a_saved_project_gives_the_very_same_numbers(tmp_path):
    chance = np.random.default_rng(1)
    er, cov = chance.uniform(0, 0.2, 6), np.cov(chance.normal(0, 0.2, (6, 20)))
    project = cp.Project(er=er, cov=cov, settings={"market": {"lend": np.float64(0.05)}})
    project.save(tmp_path / "saved.zip")
    assert project.frontier()["points"] == command("run", tmp_path / "saved.zip")["points"]
    theirs = command("select", tmp_path / "saved.zip", "--std", "0.05")["portfolios"][0]
    assert project.select(std=0.05).weights.tolist() == theirs["weights"] and theirs["cash"] > 0


def test_other_threads_run_during_long_work_and_ctrl_c_stops_it():
    returns = np.random.default_rng(1).normal(0, 0.01, (2000, 100))
    frame = pd.DataFrame(returns, pd.bdate_range("2010-01-04", periods=2000))
    project = cp.Project(returns=frame, settings={"resample": {"draws": 100_000}})
    # A process that was started in the background ignores the signal.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(1, signal.raise_signal, [signal.SIGINT]).start()
    # The draws would take a minute or more.
    with pytest.raises(KeyboardInterrupt):
        project.study("resample")
    assert project.select("equal").weights.tolist() == [0.01] * 100


def test_the_examples_of_the_docs_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (Path(__file__).parents[3] / "docs/python.md").read_text(encoding="utf-8")
    Path("examples.py").write_text("\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)), encoding="utf-8")
    subprocess.run([sys.executable, "examples.py"], check=True)
    assert (tmp_path / "homework.pdf").read_bytes().startswith(b"%PDF")
    assert cp.Project.open("homework.zip").frontier()._repr_svg_().startswith("<svg")
