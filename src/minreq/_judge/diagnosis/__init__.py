"""Naming a solution's mistakes by experiments on the running program.

A probe is a small function that runs inputs and returns the `Finding` that they show, if any.
`procedure.py` says which probes run when, and `findings.py` what they can find.
"""
