"""Build, serve and drive the web page, and fit its prices."""

from .. import ROOT

SITE = ROOT / "dist/site"
