"""What `minreq plan` shows and writes."""
