"""Results as terminal text, JSON and pages: a folder for each subject, and what they share."""
