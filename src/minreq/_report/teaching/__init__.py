"""What `minreq lesson` shows, and the web page's HTML."""
