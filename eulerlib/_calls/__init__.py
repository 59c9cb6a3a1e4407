"""The public conversions: checking input, choosing an engine, and explaining a bad row."""
