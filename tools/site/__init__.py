"""Build, serve and drive the web page, and fit its prices."""
