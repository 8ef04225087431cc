import json
import subprocess
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from minreq import InputError
from minreq._contest import testset
from minreq._export.package import FORMATS, export

POINTS = [10, 25, 10, 25, 10, 20]


@pytest.fixture(scope="module")
def few():
    return [testset.fetch(test) for test in testset.scored() if test.name[2:4] in ("02", "03")]


@pytest.mark.skipif(
    sys.version_info < (3, 11) or sys.platform != "linux",
    reason="Wine, macOS and Python 3.10 lack problemtools",
)
def test_kattis_passes_verifyproblem(few, tmp_path, tool):
    tool("gcc")
    export(tmp_path / "minreq", "kattis", few)
    parts = ["config", "data", "graders", "validators", "submissions"]
    command = [Path(sys.executable).with_name("verifyproblem"), tmp_path / "minreq", "-p", *parts]
    done = subprocess.run(command, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0 and " 0 errors" in done.stdout, done.stdout + done.stderr
    assert "AC (100)" in done.stdout


def test_cms_has_what_its_loader_reads(few, tmp_path):
    export(tmp_path, "cms", few)
    task = json.loads((tmp_path / "problem.json").read_text())
    assert (task["time_limit"], task["memory_limit"]) == (1, 2**30)
    assert json.loads(task["task_type_params"])["task_type_parameters_Batch_compilation"] == "alone"
    subtasks = [json.loads(path.read_text()) for path in sorted(tmp_path.glob("subtasks/*"))]
    assert [subtask["score"] for subtask in subtasks] == POINTS
    names = [name for subtask in subtasks for name in subtask["testcases"]]
    for suffix in ("in", "out"):
        assert names == sorted(path.stem for path in tmp_path.glob(f"tests/*.{suffix}"))
    assert (tmp_path / "statements/en_US.pdf").read_bytes().startswith(b"%PDF")
    assert (tmp_path / "attachments/example-1.out").read_text() == "P\nP\nF\n"


def test_programming_in_th_numbers_its_tests_by_group(few, tmp_path):
    export(tmp_path, "programming-in-th", few)
    manifest = yaml.safe_load((tmp_path / "manifest.yaml").read_text())
    assert manifest["groups"] == [{"full_score": points, "tests": 2} for points in POINTS]
    assert isinstance(manifest["time_limit"], float)
    for number, test in enumerate(few, 1):
        assert (tmp_path / f"testcases/{number}.in").read_bytes() == test.path.read_bytes()
        assert (tmp_path / f"testcases/{number}.sol").read_text() == test.answers


@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize("path", ["", "new", "deep/er/new", "deep/a.zip"])
def test_a_failure_leaves_nothing(few, tmp_path, name, path):
    with pytest.raises(OSError):
        export(tmp_path / path, name, [*few, replace(few[-1], input=tmp_path / "gone")])
    assert list(tmp_path.iterdir()) == []


def test_a_folder_in_use_is_refused(few, tmp_path):
    (tmp_path / ".keep").touch()
    with pytest.raises(InputError, match="is not empty"):
        export(tmp_path, "cms", few)


def test_otog_is_flat_and_scores_by_group(few, tmp_path):
    export(tmp_path, "otog", few)
    assert json.loads((tmp_path / "subtask.json").read_text()) == {
        "version": 1.0,
        "data": {
            f"subtask {k}": {"case": f"{2 * k - 1}-{2 * k}", "group": True, "score": points}
            for k, points in enumerate(POINTS, 1)
        },
    }
    assert (tmp_path / "12.sol").read_text() == few[-1].answers


def test_cafe_grader_weighs_each_test_as_its_subtask(few, tmp_path):
    export(tmp_path, "cafe-grader", few)
    config = yaml.safe_load((tmp_path / "config.yml").read_text())
    assert [config[key] for key in ("time_limit", "memory_limit", "score_type")] == [
        1,
        1024,
        "group_min",
    ]
    assert sorted(config["testcases"]) == sorted(path.stem for path in tmp_path.rglob("*.sol"))
    groups = {(each["group"], each["weight"]) for each in config["testcases"].values()}
    assert groups == set(enumerate(POINTS, 1))


@pytest.mark.parametrize("name", FORMATS)
def test_a_zip_holds_what_the_folder_does_with_the_admins_statement(few, tmp_path, name):
    (own := tmp_path / "โจทย์.pdf").write_bytes(b"%PDF-1.4 own %%EOF")
    for path in ("folder", "a.ZIP"):
        assert 1 <= len(export(tmp_path / path, name, few, str(own))[1]) <= 2
    with zipfile.ZipFile(tmp_path / "a.ZIP") as archive:
        files = {each: archive.read(each) for each in archive.namelist()}
    paths = [path for path in (tmp_path / "folder").rglob("*") if path.is_file()]
    assert files == {p.relative_to(tmp_path / "folder").as_posix(): p.read_bytes() for p in paths}
    assert [data for each, data in files.items() if each.endswith(".pdf")] == [own.read_bytes()]
    with pytest.raises(InputError, match="exists already"):
        export(tmp_path / "a.ZIP", name, few)


@pytest.mark.parametrize(("data", "message"), [(b"PK", "not a PDF"), (b"%PDF-1.4", "cut short")])
def test_a_bad_statement_is_refused(few, tmp_path, data, message):
    (tmp_path / "a.pdf").write_bytes(data)
    with pytest.raises(InputError, match=message):
        export(tmp_path / "a.zip", "otog", few, str(tmp_path / "a.pdf"))
    assert not (tmp_path / "a.zip").exists()
