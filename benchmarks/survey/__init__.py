"""Other people's libraries, measured. `make survey` runs this package."""
