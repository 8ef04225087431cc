"""Naming a solution's mistakes by experiments on the running program.

A probe is a small function that runs inputs through `Experiments`, and yields each `Finding` or
`Note` that they show. `probes.py` lists them all, `procedure.py` runs that list, and `findings.py`
has what they can find.
"""
