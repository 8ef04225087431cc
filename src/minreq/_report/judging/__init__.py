"""What `minreq judge` shows."""
