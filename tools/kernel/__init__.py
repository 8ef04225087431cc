"""Look for faults in the C kernel."""
