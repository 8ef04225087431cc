"""What `minreq explain` shows. The other subjects borrow its tables and drawings of trips."""
