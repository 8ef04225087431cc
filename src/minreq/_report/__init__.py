"""Results as terminal text and as web pages."""
