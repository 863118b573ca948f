"""A sphere near one wall or two."""
