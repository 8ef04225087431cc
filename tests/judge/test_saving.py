import os

from pretend import SOURCE, FunctionRunner

from minreq._contest import testset
from minreq._judge import saving
from minreq._judge.judgement import judge


def test_a_cache_that_cannot_be_written_still_gives_a_report(monkeypatch):
    testset.fetch_all(testset.scored(5))

    def refuse(path):
        raise PermissionError(13, "Permission denied", str(path))

    monkeypatch.setattr(saving, "replacing", refuse)
    judgement = judge(FunctionRunner(lambda _: "P\n"), SOURCE, 5)
    assert judgement.findings and judgement.findings[0].evidence[0].path is None


def test_only_the_newest_evidence_is_kept(tmp_path):
    (tmp_path / "5-1-small.in").touch()
    for number in range(230):
        (path := tmp_path / f"evidence-{number}.in").touch()
        os.utime(path, (number, number))
    saving.prune(tmp_path)
    kept = {path.name for path in tmp_path.iterdir()}
    assert kept == {"5-1-small.in", *(f"evidence-{number}.in" for number in range(30, 230))}
